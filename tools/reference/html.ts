import { mathml } from "../equations/typeset";
import { escapeHtml, htmlPage, securityPolicy } from "../site/html";
import type { Block, Inline, ReferencePage } from "./document";

function inline(content: Inline): string {
  if (typeof content === "string") return escapeHtml(content).replace(/`([^`]+)`/g, "<code>$1</code>");
  if ("link" in content) return `<a href="${content.link}.html">${escapeHtml(content.text)}</a>`;
  return content.equations
    .map(
      ({ tex, condition }) =>
        `<div>${mathml(tex)}${condition && `<span class="note">for ${mathml(condition)}</span>`}</div>`,
    )
    .join("");
}

function table([header, ...rows]: Inline[][]): string {
  const row = (cells: Inline[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${inline(cell)}</${tag}>`).join("")}</tr>`;
  return `<div class="table" tabindex="0"><table>${row(header, "th")}${rows.map((cells) => row(cells, "td")).join("\n")}</table></div>`;
}

function block(item: Block, title: string): string {
  if ("heading" in item) return `<h2>${inline(item.heading)}</h2>`;
  if ("paragraph" in item) return `<p>${inline(item.paragraph)}</p>`;
  if ("code" in item) return `<code>${escapeHtml(item.code)}</code>`;
  if ("list" in item) return `<ul>${item.list.map((entry) => `<li>${inline(entry)}</li>`).join("")}</ul>`;
  return "table" in item
    ? table(item.table)
    : `<div role="img" aria-label="Sketch for ${escapeHtml(title)}">${item.sketch}</div>`;
}

export const referenceHtml = ({ title, blocks }: ReferencePage): string =>
  htmlPage({
    title,
    root: "../",
    head: [securityPolicy(), '<link rel="stylesheet" href="help.css">'],
    body: `<main class="help">\n<h1>${escapeHtml(title)}</h1>\n${blocks.map((item) => block(item, title)).join("\n")}\n</main>`,
  });
