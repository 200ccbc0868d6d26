import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { HurriedTimers } from "./hurried-timers";
import { readMetadata, type Metadata } from "./metadata";
import { MINIMUM_EXCEL_API, OFFICE_CDN, officeFile } from "./office-js";
import { runBatch, type Batch } from "./wire/batch";
import { externalScript, type Bridge, type Reply } from "./wire/external";
import { FunctionChannel, type FunctionCaller } from "./wire/function-channel";

export { isErrorCell, type Cell, type ErrorCell } from "./cell";
export type { Argument } from "./wire/function-channel";

export interface AddIn extends FunctionCaller {
  metadata: Metadata;
  /** The ids that the bundle had associated by the end of its first run, in upper case. */
  associatedIds: string[];
  close(): void;
}

interface ScriptElement {
  src: string;
  onload?(): void;
}

/** As much of a browser window as office.js needs to start. */
function createWindow(timers: HurriedTimers, standInRequest: Bridge["standInRequest"]): vm.Context {
  const ignore = (): void => {};
  const load = (script: ScriptElement): void => {
    runFile(window, officeFile(script.src));
    script.onload?.();
  };
  const head = { appendChild: (script: ScriptElement) => timers.setTimeout(() => load(script)) };
  const window = vm.createContext({
    standInRequest,
    console,
    performance,
    setTimeout: timers.setTimeout,
    setInterval: timers.setInterval,
    clearTimeout: timers.clear,
    clearInterval: timers.clear,
    addEventListener: ignore,
    name: "",
    history: {},
    navigator: { userAgent: "stand-in" },
    location: { href: "https://localhost/", protocol: "https:", search: "", hash: "" },
    document: {
      readyState: "complete",
      addEventListener: ignore,
      createElement: () => ({ setAttribute: ignore }),
      getElementsByTagName: (tag: string) => (tag === "script" ? [{ src: `${OFFICE_CDN}office.js` }] : [head]),
    },
  });
  vm.runInContext("var window = this, self = this, top = this, parent = this;", window);
  return window;
}

function runFile(window: vm.Context, filename: string): void {
  vm.runInContext(readFileSync(filename, "utf8"), window, { filename });
}

/** Starts a built add-in's functions behind Microsoft's unmodified office.js, in a vm that has no network. */
export async function loadAddIn(site = "dist/site"): Promise<AddIn> {
  const metadata = readMetadata(site);
  const timers = new HurriedTimers();
  const channel = new FunctionChannel(metadata, async (id, payload) => (window as Bridge).standInEvent(id, payload));
  const target = {
    root: {},
    services: channel.services,
    references: new Map(),
    beforeAction() {},
    onFailure: console.error,
  };
  const window = createWindow(timers, async (body): Promise<Reply> => {
    channel.noteRequest(body);
    return { status: 0, body: JSON.stringify(await runBatch(JSON.parse(body) as Batch, target)) };
  });
  const close = (): void => {
    timers.close();
    channel.close();
  };

  try {
    vm.runInContext(externalScript({ excelApi: MINIMUM_EXCEL_API }), window);
    runFile(window, officeFile(`${OFFICE_CDN}office.js`));
    runFile(window, path.resolve(site, "functions.js"));
  } catch (error) {
    close();
    throw error;
  }
  const associatedIds = Object.keys(vm.runInContext("CustomFunctions._association.mappings", window) as object);
  await channel.ready;
  return { call: channel.call, callRaw: channel.callRaw, metadata, associatedIds, close };
}
