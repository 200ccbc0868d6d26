import { findOrInstallBrowser } from "./find-browser";

/** Runs once before jest's workers start, so that no two of them install a browser. They inherit the setting. */
export default function globalSetup(): void {
  process.env.HC_BROWSER = findOrInstallBrowser();
}
