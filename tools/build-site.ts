// Completes dist/site/ after webpack: pages, styles, help, icons and the manifest.
import fs from "node:fs";
import path from "node:path";
import { referenceHtml } from "./reference/html";
import { referencePages } from "./reference/pages";
import { htmlPage, securityPolicy } from "./site/html";
import { completeMetadata } from "./site/metadata";
import { styleSource, withTokens } from "./site/stylesheet";

const SITE = "dist/site";
const TITLE = "HC: hydraulic calculations";
const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
const PANE_STYLES = ["base", "controls", "layout", "sketch", "sections", "lists", "network"];
const STYLESHEET = '<link rel="stylesheet" href="pane.css">';
const BODY = '<div id="app"></div>\n<noscript>HC needs JavaScript.</noscript>';

/** The packages whose code is in the site. */
const BUNDLED = [
  "preact",
  "fastest-levenshtein",
  "uplot",
  "@dagrejs/dagre",
  "@dagrejs/graphlib",
  "write-excel-file",
  "fflate",
  "@fluentui/tokens",
  "@microsoft/office-js-helpers",
  "lodash-es",
  "rxjs",
];

function licenceOf(name: string): string {
  const folder = path.join("node_modules", name);
  const file = fs.readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate)) as string;
  return `${name}\n\n${fs.readFileSync(path.join(folder, file), "utf8")}`;
}

function write(file: string, content: string | Buffer): void {
  fs.mkdirSync(path.dirname(path.join(SITE, file)), { recursive: true });
  fs.writeFileSync(path.join(SITE, file), content);
}

function buildSite(): void {
  completeMetadata();
  const icons = fs.readdirSync("assets").filter((name) => name.endsWith(".png"));
  for (const file of ["manifest.xml", "NOTICE.md", ...icons.map((name) => `assets/${name}`)])
    write(file, fs.readFileSync(file));

  write("licences.txt", BUNDLED.map(licenceOf).join("\n\n"));

  const chartStyles = fs.readFileSync(require.resolve("uplot/dist/uPlot.min.css"), "utf8");
  write("pane.css", withTokens([...PANE_STYLES.map(styleSource), chartStyles].join("\n")));
  // A large .xlsx is zipped in a worker.
  const browserHead = [
    securityPolicy("script-src 'self'; worker-src blob:; "),
    STYLESHEET,
    '<script defer src="browser.js"></script>',
  ];
  write("index.html", htmlPage({ title: TITLE, head: browserHead, body: BODY }));
  // The functions are associated before anything of the pane is fetched. No policy here: office.js loads more scripts.
  const excelHead = [
    `<script src="${OFFICE_JS}"></script>`,
    '<script src="functions.js"></script>',
    STYLESHEET,
    '<script defer src="taskpane.js"></script>',
  ];
  write("taskpane.html", htmlPage({ title: TITLE, head: excelHead, body: BODY }));

  write("help/help.css", withTokens(["base", "sketch", "help"].map(styleSource).join("\n")));
  for (const page of referencePages()) write(`help/${page.name}.html`, referenceHtml(page));
}

buildSite();
