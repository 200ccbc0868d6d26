import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "microsoft-edge",
  "msedge",
];
const ON_WINDOWS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"].map((name) => `${name}.app/Contents/MacOS/${name}`);

const isFile = (file: string): boolean => statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;

function within(folders: (string | undefined)[], files: string[]): string[] {
  return files.flatMap((file) => folders.flatMap((folder) => (folder ? path.join(folder, file) : [])));
}

function onPath(commands: string[]): string[] {
  const files = commands.map((command) => (process.platform === "win32" ? `${command}.exe` : command));
  return within(process.env.PATH?.split(path.delimiter) ?? [], files);
}

function findBrowser(): string | undefined {
  const { HC_BROWSER, PROGRAMFILES, "PROGRAMFILES(X86)": PROGRAMFILES_X86, LOCALAPPDATA } = process.env;
  if (HC_BROWSER) {
    const chosen = [HC_BROWSER, ...onPath([HC_BROWSER])].find(isFile);
    if (!chosen) throw new Error(`HC_BROWSER is ${HC_BROWSER}, but there is no such program.`);
    return chosen;
  }
  return [
    ...onPath(COMMANDS),
    ...within([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA], ON_WINDOWS),
    ...within(["/Applications", path.join(homedir(), "Applications")], ON_MAC),
    chromium.executablePath(),
  ].find(isFile);
}

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { stdio: "inherit", env }).status === 0;
}

function installWithApt(): string | undefined {
  // Ubuntu's package of that name is only a pointer to a snap.
  const isDebian = isFile("/etc/debian_version") && !isFile("/etc/lsb-release");
  if (!isDebian || process.getuid?.() !== 0) return undefined;
  if (run("apt-get", "update")) run("apt-get", "install", "--yes", "--no-install-recommends", "chromium");
  return findBrowser();
}

function installWithPlaywright(): string | undefined {
  const cli = path.join(path.dirname(require.resolve("playwright-core/package.json")), "cli.js");
  run(process.execPath, cli, "install", "--no-shell", "chromium");
  return findBrowser();
}

/** The path of Chromium, Chrome or Edge. Installs Chromium if there is none. */
export function findOrInstallBrowser(): string {
  const browser = findBrowser() ?? installWithApt() ?? installWithPlaywright();
  if (browser) return browser;
  throw new Error(
    "The tests need Chromium, Chrome or Edge, and none could be found or installed. Install one, or set HC_BROWSER to its path.",
  );
}
