import { referenceMarkdown } from "./reference/markdown";
import { referencePages } from "./reference/pages";
import { verificationPage } from "./verification/page";

/** The docs that are written from the code, by path. They need the built functions.json. */
export const generatedDocs = async (): Promise<Map<string, string>> =>
  new Map([...(await referencePages()).flatMap(referenceMarkdown), ["docs/verification.md", verificationPage()]]);
