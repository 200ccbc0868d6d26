import { existsSync } from "node:fs";
import { chromium, type Browser, type BrowserContext, type Page } from "playwright-core";
import { loadAddIn } from "./add-in";
import { findOrInstallBrowser } from "./find-browser";
import { Host } from "./host";
import { MINIMUM_EXCEL_API, OFFICE_CDN, officeFile } from "./office-js";
import { externalScript, type Bridge, type OfficeTheme } from "./wire/external";
import { Workbook } from "./workbook";

export { serveSite, type Served } from "./serve";

export interface TaskpaneOptions {
  /** The folder with the functions.js and functions.json that answer the workbook's formulas. */
  site?: string;
  viewport?: { width: number; height: number };
  colorScheme?: "light" | "dark";
  officeTheme?: OfficeTheme;
  excelApi?: string;
  /** What a function gets for a blank cell: 0 from desktop Excel (the default), null on the web. */
  blank?: 0 | null;
  /** False opens the page as a plain browser does: with office.js, but no Excel behind it. */
  inExcel?: boolean;
  /** Runs before the page loads. */
  prepare?(taskpane: Taskpane): Promise<void> | void;
}

export interface Taskpane {
  page: Page;
  workbook: Workbook;
  host: Host;
  /** Requests to anywhere but loopback and office.js, all of them aborted. */
  blockedRequests: string[];
  /** The page's uncaught exceptions. */
  pageErrors: string[];
  /** Rejects if the page used anything that the stand-in lacks, even if the page caught the error. */
  close(): Promise<void>;
}

const LOOPBACK = ["127.0.0.1", "localhost", "[::1]"];
const PANE_SIZE = { width: 350, height: 700 };

export function launchBrowser(): Promise<Browser> {
  // Chromium's own background traffic is not subject to request routing.
  const quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  return chromium.launch({
    executablePath: findOrInstallBrowser(),
    args: [...quiet, "--disable-gpu", "--no-first-run"],
  });
}

async function routeRequests(context: BrowserContext, blockedRequests: string[]): Promise<void> {
  await context.route(
    ({ hostname }) => !LOOPBACK.includes(hostname),
    (route) => {
      const url = route.request().url();
      if (url.startsWith(OFFICE_CDN) && existsSync(officeFile(url))) {
        return route.fulfill({ path: officeFile(url), headers: { "access-control-allow-origin": "*" } });
      }
      blockedRequests.push(url);
      return route.abort();
    },
  );
}

async function fireEvent(page: Page, eventId: number, payload: unknown[]): Promise<void> {
  const fire = (event: [number, unknown[]]): void => (globalThis as Partial<Bridge>).standInEvent?.(...event);
  // An event is lost, as in Excel, if the page goes away first.
  await page.evaluate(fire, [eventId, payload] as [number, unknown[]]).catch((error: unknown) => {
    if (!/closed|destroyed/.test(String(error))) throw error;
  });
}

/** Opens the unchanged page in a new browser context, with a new workbook behind it. Resolves after `Office.onReady`. */
export async function openTaskpane(browser: Browser, url: string, options: TaskpaneOptions = {}): Promise<Taskpane> {
  const {
    site,
    viewport = PANE_SIZE,
    colorScheme,
    officeTheme,
    excelApi = MINIMUM_EXCEL_API,
    inExcel = true,
  } = options;
  const addIn = await loadAddIn(site);
  const workbook = new Workbook({ addIn, blank: options.blank });
  const context = await browser.newContext({ viewport, colorScheme, serviceWorkers: "block" });
  const page = await context.newPage();
  const host = new Host(workbook, addIn.metadata, (eventId, payload) => fireEvent(page, eventId, payload));
  const close = async (): Promise<void> => {
    await context.close();
    if (host.gaps.length > 0) throw new Error(host.gaps.join("\n"));
  };
  const taskpane: Taskpane = { page, workbook, host, blockedRequests: [], pageErrors: [], close };
  context.on("close", () => {
    host.close();
    addIn.close();
    workbook.dispose();
  });
  page.on("pageerror", (error) => taskpane.pageErrors.push(String(error)));

  await routeRequests(context, taskpane.blockedRequests);
  if (inExcel) {
    await page.exposeFunction("standInRequest", (body: string, flags: number) => host.answer(body, flags));
    await page.addInitScript(externalScript({ excelApi, officeTheme }));
  }
  await options.prepare?.(taskpane);
  await page.goto(url);
  if (inExcel) await page.evaluate("Office.onReady()");
  return taskpane;
}
