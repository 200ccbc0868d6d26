// Loaded only for the About view: the helpers are large, and nothing else may use them.
import { Utilities } from "@microsoft/office-js-helpers";

const NEWEST_KNOWN_API = 30;

export function hostDetails(): Record<string, string> {
  const versions = Array.from({ length: NEWEST_KNOWN_API }, (_, i) => `1.${i + 1}`);
  return {
    Host: Utilities.host,
    Platform: Utilities.platform,
    "Office version": Office.context.diagnostics?.version ?? "unknown",
    "Excel API":
      versions.findLast((version) => Office.context.requirements.isSetSupported("ExcelApi", version)) ?? "unknown",
  };
}
