/** Colours as "#rrggbb". */
export type OfficeTheme = Record<
  "bodyBackgroundColor" | "bodyForegroundColor" | "controlBackgroundColor" | "controlForegroundColor",
  string
>;

export interface HostFacts {
  excelApi: string;
  officeTheme?: OfficeTheme;
}

export interface Reply {
  status: number;
  body?: string;
}

/** The two globals that join the page to the Node side. */
export interface Bridge {
  standInRequest(body: string, flags: number): Promise<Reply>;
  standInEvent(eventId: number, payload: unknown[]): void;
}

/** Runs inside the page, from its source text, so it may use nothing from outside its own body. */
function installExternal({ excelApi, officeTheme }: HostFacts): void {
  type Callback = (reply: unknown) => void;
  type Handler = (eventId: number, payload: unknown) => void;
  const RICH_API_REQUEST = 93;
  const SUCCESS = 0;
  const INTERNAL_ERROR = 5001;
  const bridge = globalThis as unknown as Bridge;
  const handlers = new Map<number, Handler>();
  const safeArray = (items: unknown[]): object => ({ toArray: () => items, dimensions: () => 1 });
  const answer = (done: Callback, reply: unknown[]): void => void Promise.resolve().then(() => done(safeArray(reply)));
  let settings: { keys: string[]; values: string[] } = { keys: [], values: [] };

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "stand-in",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetSolutionToken: () => "",
    GetSupportedMatrix: () =>
      JSON.stringify({
        excelapi: excelApi,
        customfunctions: "1.9",
        customfunctionsruntime: "1.4",
        sharedruntime: "1.1",
        delayforcelledit: "1.1",
      }),
    GetSettings: () => ({
      Read(keys: string[], values: string[]): void {
        keys.push(...settings.keys);
        values.push(...settings.values);
      },
      Write(keys: string[], values: string[]): void {
        settings = { keys, values };
      },
    }),
    // office.js wants each colour as an integer, and makes `null` of it when there is no theme.
    GetOfficeThemeInfo: () =>
      JSON.stringify(officeTheme ?? null, (key, value: string) => (key ? parseInt(value.slice(1), 16) : value)),
  };

  const external = {
    // The last field's bits: 1 shared runtime, 2 custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext(): object {
      // The first call after the Excel library has loaded. The switch makes it refuse any API newer than `excelApi`.
      const { CommonUtility } = OfficeExtension as unknown as { CommonUtility: object };
      Object.assign(CommonUtility, { _doApiNotSupportedCheck: true });
      return context;
    },
    RegisterEvent(eventId: number, _target: string, handler: Handler, done: Callback): void {
      handlers.set(eventId, handler);
      answer(done, [SUCCESS]);
    },
    UnregisterEvent(eventId: number, _target: string, done: Callback): void {
      handlers.delete(eventId);
      answer(done, [SUCCESS]);
    },
    Execute(methodId: number, [request]: unknown[][], done: Callback): void {
      if (methodId !== RICH_API_REQUEST) return answer(done, [INTERNAL_ERROR]);
      const [, , , , body, , flags] = request;
      void bridge
        .standInRequest(body as string, flags as number)
        .then((reply) => answer(done, reply.body ? [reply.status, safeArray([200, [], reply.body])] : [reply.status]));
    },
  };

  bridge.standInEvent = (eventId, payload) => handlers.get(eventId)?.(eventId, safeArray(payload));
  Object.assign(globalThis, { external });
}

/** A script that defines `window.external` as Excel for Windows does. It must run before office.js. */
export function externalScript(facts: HostFacts): string {
  // tsx wraps named functions in calls to its own `__name`, which the page lacks.
  return `{ const __name = (f) => f; (${installExternal.toString()})(${JSON.stringify(facts)}); }`;
}
