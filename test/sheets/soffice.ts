import { execFileSync } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";

/** Has LibreOffice open these files of a folder, and save them into its folder "out". */
export function resave(folder, names) {
  const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...names], {
    cwd: folder,
    stdio: "pipe",
  });
}
