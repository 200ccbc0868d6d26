import { referenceMarkdown } from "./reference/markdown";
import { referencePages } from "./reference/pages";
import { verificationPage } from "./verification/page";

/** The docs that are written from the code, by path. */
export const generatedDocs = (): Map<string, string> =>
  new Map([...referencePages().flatMap(referenceMarkdown), ["docs/verification.md", verificationPage()]]);
