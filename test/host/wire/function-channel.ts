import { isErrorCell, type Cell } from "../cell";
import type { Metadata, Parameter } from "../metadata";

/** An Excel data type, such as `{ type: "Double", basicValue: 1 }` or `{ type: "Error", basicValue: "#N/A" }`. */
export type RichValue = { type: string } & Record<string, unknown>;
export type Argument = Cell | RichValue | undefined | readonly Argument[];

export interface FunctionCaller {
  /** Shapes the arguments for the declared parameters: matrices, null for omitted ones, a list for a repeating one. */
  call(id: string, args: readonly Argument[]): Promise<Cell[][]>;
  /** Sends exactly this list, as an Excel with stale metadata would. */
  callRaw(id: string, wireArgs: readonly Argument[]): Promise<Cell[][]>;
}

type ResultRow = [id: number, succeeded: boolean, valueOrMessage: unknown, errorCode?: number];

export const RICH_API_EVENT = 33;
const CUSTOM_FUNCTION_CATEGORY = 1;
const LARGEST_REQUEST = 5_000_000;
const INVOCATION_MESSAGE = 1000;
const ALLOW_ERRORS = 4;
const ALLOW_DATA_TYPES = 8;
/** From `_getCustomFunctionResultErrorCodeFromErrorCode` in office.js. Anything else shows as #VALUE!. */
const ERRORS: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };

const isList = (value: Argument): value is readonly Argument[] => Array.isArray(value);
const leaves = (value: Argument): Argument[] => (isList(value) ? value.flatMap(leaves) : [value]);

function shape({ dimensionality }: Parameter, value: Argument): Argument {
  if (value === undefined || value === null) return null;
  if (dimensionality === "matrix") return isList(value) ? value : [[value]];
  const cells = leaves(value);
  return cells.length === 1 ? cells[0] : { error: "#CALC!" };
}

function toCell(value: unknown): Cell {
  const { valueType, code, message } = (value ?? {}) as { valueType?: string; code: string; message?: string };
  if (valueType !== "CustomFunctionError") return value as Cell;
  return message ? { error: code, message } : { error: code };
}

function toCells([, succeeded, value, errorCode = 0]: ResultRow): Cell[][] {
  if (succeeded) return Array.isArray(value) ? (value as unknown[][]).map((row) => row.map(toCell)) : [[toCell(value)]];
  const error = ERRORS[errorCode] ?? "#VALUE!";
  return [[value ? { error, message: String(value) } : { error }]];
}

/** Excel's side of custom functions: calls go out as events, and results come back in batches. */
export class FunctionChannel implements FunctionCaller {
  private readonly pending = new Map<number, { resolve(row: ResultRow): void; reject(error: unknown): void }>();
  private lastId = 0;
  private closed = false;
  private markReady = (): void => {};
  readonly ready = new Promise<void>((resolve) => (this.markReady = resolve));

  readonly services = {
    "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady: (): void => {} },
    "Microsoft.ExcelServices.CustomFunctions": {
      _SetOsfControlContainerReadyForCustomFunctions: (): void => this.markReady(),
      _GetEnabledFeatures: (): number[] => [],
      SetInvocationArrayResults: (rows: ResultRow[]): void =>
        rows.forEach((row) => this.pending.get(row[0])?.resolve(row)),
    },
  };

  constructor(
    private readonly metadata: Metadata,
    private readonly fireEvent: (eventId: number, payload: unknown[]) => Promise<void>,
  ) {}

  readonly call = async (id: string, args: readonly Argument[]): Promise<Cell[][]> => {
    const parameters = this.metadata.functions.find((declared) => declared.id === id)?.parameters;
    if (!parameters) return [[{ error: "#NAME?", message: `${id} is not in functions.json` }]];
    if (args.length > parameters.length && !parameters.at(-1)?.repeating) {
      throw new Error(`Excel would refuse ${args.length} arguments: ${id} declares ${parameters.length}.`);
    }
    const shaped = parameters.map((parameter, i) =>
      parameter.repeating ? args.slice(i).map((value) => shape(parameter, value)) : shape(parameter, args[i]),
    );
    for (const [i, { type = "any", dimensionality }] of parameters.entries()) {
      const error = leaves(shaped[i]).find(isErrorCell);
      const unliftable = error?.error === "#CALC!" && dimensionality !== "matrix";
      const letIn = type === "any" && this.metadata.allowErrorForDataTypeAny && !unliftable;
      if (error && !letIn) return [[{ error: error.error }]];
    }
    return this.callRaw(id, shaped);
  };

  readonly callRaw = async (id: string, wireArgs: readonly Argument[]): Promise<Cell[][]> => {
    await this.ready;
    if (this.closed) throw new Error("The add-in is closed.");
    const { allowErrorForDataTypeAny, allowCustomDataForDataTypeAny } = this.metadata;
    const flags =
      (allowErrorForDataTypeAny ? ALLOW_ERRORS : 0) | (allowCustomDataForDataTypeAny ? ALLOW_DATA_TYPES : 0);
    const invocationId = ++this.lastId;
    const message = JSON.stringify([invocationId, id, this.encode(wireArgs), "Sheet1!A1", flags]);
    const entry = [CUSTOM_FUNCTION_CATEGORY, INVOCATION_MESSAGE, "", message, String(invocationId)];
    const row = new Promise<ResultRow>((resolve, reject) => {
      this.pending.set(invocationId, { resolve, reject });
      this.fireEvent(RICH_API_EVENT, [entry]).catch(reject);
    });
    return toCells(await row.finally(() => this.pending.delete(invocationId)));
  };

  /** Excel on the web takes no larger request, and the cells whose results it carries then stay at #BUSY!. */
  noteRequest(body: string): void {
    const bytes = Buffer.byteLength(body);
    if (bytes <= LARGEST_REQUEST) return;
    for (const { reject } of this.pending.values())
      reject(new Error(`A request of ${bytes} bytes leaves its cells at #BUSY!.`));
  }

  close(): void {
    this.closed = true;
    this.markReady();
    for (const { reject } of this.pending.values()) reject(new Error("The add-in was closed during a call."));
  }

  /** With data types allowed, office.js expects every object as JSON text under `value`. */
  private encode(value: Argument): unknown {
    if (isList(value)) return value.map((item) => this.encode(item));
    if (typeof value !== "object" || value === null) return value;
    const object = isErrorCell(value) ? { type: "CustomFunctionError", code: value.error } : value;
    return this.metadata.allowCustomDataForDataTypeAny ? { value: JSON.stringify(object) } : object;
  }
}
