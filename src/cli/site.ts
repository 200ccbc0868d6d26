import fs from "node:fs";
import path from "node:path";
import { Failure } from "./failure";

/** The built add-in, beside the library. */
export const BUILT_SITE = path.join(__dirname, "../../site");
/** The address that the built manifest and metadata hold. */
export const BUILT_URL = "https://localhost:3000";

function baseUrl(text: string): string {
  const url = URL.canParse(text.trim()) ? new URL(text.trim()) : undefined;
  if (url?.protocol !== "https:")
    throw new Failure(`--url is ${text}, but Excel needs an address that starts with https://`);
  if (url.username || url.password || /[?#]/.test(url.href))
    throw new Failure("--url must have no user name, query or fragment");
  // These would end a string in the manifest or the metadata, and mean the same when encoded.
  const encoded = url.pathname.replace(/[&']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  if (/[&'"]/.test(url.host)) throw new Failure(`${url.host} is not a host name`);
  return url.origin + encoded.replace(/\/+$/, "");
}

export function siteCommand({ url, out, force }: { url: string; out: string; force?: boolean }): void {
  const base = baseUrl(url);
  if (fs.existsSync(out) && fs.readdirSync(out).length && !force) {
    throw new Failure(`${out} is not empty: give --force to write over the files there`);
  }
  if (path.resolve(out) === BUILT_SITE) throw new Failure("--out must not be HC's own copy of the site");
  fs.cpSync(BUILT_SITE, out, { recursive: true });
  for (const name of ["manifest.xml", "functions.json"]) {
    const file = path.join(out, name);
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").split(BUILT_URL).join(base));
  }
  console.log(`Wrote the site to ${out}. Host it at ${base}/, and deploy ${path.join(out, "manifest.xml")}.`);
}
