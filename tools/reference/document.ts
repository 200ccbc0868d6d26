// A reference page as data, which html.ts and markdown.ts print.

/** Plain text, in which `backticks` mark code. */
export type Inline = string | { link: string; text: string } | { equations: { tex: string; condition: string }[] };

export type Block =
  | { heading: string }
  | { paragraph: Inline }
  | { code: string }
  | { list: string[] }
  | { table: Inline[][] }
  | { sketch: string };

export interface ReferencePage {
  /** The file's name without its ending. Excel's help links point at it, so it is permanent. */
  name: string;
  title: string;
  blocks: Block[];
}
