import fs from "node:fs";
import { webDarkTheme, webLightTheme, type Theme } from "@fluentui/tokens";

export const styleSource = (name: string): string => fs.readFileSync(`src/taskpane/styles/${name}.css`, "utf8");

const TOKEN = /var\(--((?:color|font|shadow|border)\w+)\)/g;

function tokenValue(theme: Theme, name: string): string {
  if (!(name in theme)) throw new Error(`--${name} is no Fluent token`);
  return String(theme[name as keyof Theme]);
}

/** The rules, after the Fluent tokens that they use. Office's theme, where it has one, overrides the system's. */
export function withTokens(css: string): string {
  const names = [...new Set([...css.matchAll(TOKEN)].map(([, name]) => name))];
  const [light, dark] = [webLightTheme, webDarkTheme].map((theme) =>
    names.map((name) => `--${name}:${tokenValue(theme, name)};`).join(""),
  );
  return [
    `:root{color-scheme:light;${light}}`,
    `@media (prefers-color-scheme:dark){:root:not([data-theme=light]){color-scheme:dark;${dark}}}`,
    `:root[data-theme=dark]{color-scheme:dark;${dark}}`,
    css,
  ].join("\n");
}

/** For a picture that stands alone, where variables may not work. */
export const inLightTheme = (css: string): string =>
  css.replace(TOKEN, (_, name: string) => tokenValue(webLightTheme, name));
