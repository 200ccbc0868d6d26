// A sketch on its own: as SVG for the docs, and as PNG for calc sheets, since Excel's API takes no SVG.
import fs from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { inLightTheme, styleSource } from "../site/stylesheet";

const PIXELS_WIDE = 600;

export function standaloneSketch(svg: string): string {
  const style = inLightTheme(styleSource("sketch").split("@media")[0]).replace(/\s+/g, " ");
  return `${svg.replace(">", ` width="408" height="221"><style>${style}</style><rect width="240" height="130" fill="#fff"/>`)}\n`;
}

/** PNG in base64, by the same keys. The font is a package's, so that every machine draws the same. */
export async function pictures(sketches: Record<string, string>): Promise<Record<string, string>> {
  await initWasm(fs.readFileSync(require.resolve("@resvg/resvg-wasm/index_bg.wasm")));
  const fontBuffers = [fs.readFileSync(require.resolve("dejavu-fonts-ttf/ttf/DejaVuSerifCondensed-Italic.ttf"))];
  const png = (svg: string): string => {
    const sized = standaloneSketch(svg).replace("</style>", ".sketch text { font-size: 11px; }</style>");
    const drawing = new Resvg(sized, { fitTo: { mode: "width", value: PIXELS_WIDE }, font: { fontBuffers } });
    return Buffer.from(drawing.render().asPng()).toString("base64");
  };
  return Object.fromEntries(Object.entries(sketches).map(([id, svg]) => [id, png(svg)]));
}
