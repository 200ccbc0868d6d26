import { standaloneSketch } from "../sketches/picture";
import type { Block, Inline, ReferencePage } from "./document";

const FOLDER = "docs/reference";

const fileOf = (name: string): string => `${name === "index" ? "README" : name}.md`;

function inline(content: Inline): string {
  if (typeof content === "string") return content;
  if ("link" in content) return `[${content.text}](${fileOf(content.link)})`;
  return content.equations
    .map(({ tex, condition }) => `$\`${tex}\`$${condition && ` for $\`${condition}\`$`}`)
    .join("<br>");
}

export function markdownTable([header, ...rows]: Inline[][]): string {
  const line = (cells: Inline[]): string =>
    `| ${cells.map((cell) => inline(cell).replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

function block(item: Block, name: string): string {
  if ("heading" in item) return `## ${item.heading}`;
  if ("paragraph" in item) return inline(item.paragraph);
  if ("code" in item) return `\`\`\`\n${item.code}\n\`\`\``;
  if ("list" in item) return item.list.map((entry) => `- ${entry}`).join("\n");
  return "table" in item ? markdownTable(item.table) : `![Sketch](sketches/${name}.svg)`;
}

/** The page's files, by path. */
export function referenceMarkdown({ name, title, blocks }: ReferencePage): [string, string][] {
  const text = [
    `<!-- Written by npm run docs. Edit the declarations, not this page. -->`,
    `# ${title}`,
    ...blocks.map((item) => block(item, name)),
  ];
  const sketches = blocks.flatMap((item): [string, string][] =>
    "sketch" in item ? [[`${FOLDER}/sketches/${name}.svg`, standaloneSketch(item.sketch)]] : [],
  );
  return [[`${FOLDER}/${fileOf(name)}`, `${text.join("\n\n")}\n`], ...sketches];
}
