import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const WINDOWS_KEY = String.raw`SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe`;
const MAC_APP = "Applications/Microsoft Excel.app";
/** Too large for every install, so it is fetched only where it can be used. */
const SIDELOADER = "office-addin-dev-settings@4.0.0";

export function hasDesktopExcel(): boolean {
  if (process.platform === "darwin") return ["/", os.homedir()].some((root) => fs.existsSync(path.join(root, MAC_APP)));
  return (
    process.platform === "win32" &&
    ["HKLM", "HKCU"].some((hive) => spawnSync("reg", ["query", `${hive}\\${WINDOWS_KEY}`]).status === 0)
  );
}

/** Its install scripts build only what signing in needs. */
const TOOL = `npx --yes --ignore-scripts ${SIDELOADER}`;
/** On a Mac, registering fails while a manifest that has since been replaced is still registered. */
export const UNREGISTER_COMMAND = `${TOOL} unregister manifest.xml`;
/** Registers the add-in and opens Excel with it. */
export const SIDELOAD_COMMAND = `${TOOL} sideload manifest.xml desktop --app excel`;
