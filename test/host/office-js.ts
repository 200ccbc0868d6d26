import path from "node:path";

export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
export const MINIMUM_EXCEL_API = "1.12";

const NPM_COPY = path.join(__dirname, "../../node_modules/@microsoft/office-js/dist");

/** The npm copy's file for a URL on the CDN, which ignores case. */
export function officeFile(url: string): string {
  return path.join(NPM_COPY, url.slice(OFFICE_CDN.length).split("?")[0].toLowerCase());
}
