import { WorkbookRoot } from "./excel-api/root";
import type { Metadata } from "./metadata";
import { runBatch, touchesWorkbook, type Batch, type BatchTarget } from "./wire/batch";
import { ExcelError, NotImplemented } from "./wire/excel-error";
import type { Reply } from "./wire/external";
import { FunctionChannel, RICH_API_EVENT, type FunctionCaller } from "./wire/function-channel";
import { pascalCase, type WireObject } from "./wire/members";
import type { Workbook } from "./workbook";

const SUCCESS = 0;
const IN_CELL_EDIT_MODE = 5004;
const DELAY_FOR_CELL_EDIT = 64;
const SELECTION_CHANGED_EVENT = 2;
const EVENT_CATEGORY = 65536;
const SHEET_EVENTS = { changed: 10, calculated: 16 };

/** Excel as the page meets it: answers its batches from the workbook, and misbehaves on request. */
export class Host {
  /** Batches on the workbook so far, refused ones included. Those that office.js sends by itself do not count. */
  syncCount = 0;
  /** What the page asked for and the stand-in could not do. */
  readonly gaps: string[] = [];
  /** Calls a custom function in the page's own shared runtime. */
  readonly call: FunctionCaller["call"];
  readonly callRaw: FunctionCaller["callRaw"];
  private readonly channel: FunctionChannel;
  private readonly references = new Map<string, WireObject>();
  private readonly failingBatches = new Map<number, { code: string; afterActions?: number }>();
  private readonly failingMembers = new Map<string, string>();
  private cellEdit?: { finished: Promise<void>; finish(): void };
  private lastBatch: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workbook: Workbook,
    metadata: Metadata,
    fireEvent: (eventId: number, payload: unknown[]) => Promise<void>,
  ) {
    this.channel = new FunctionChannel(metadata, fireEvent);
    this.call = this.channel.call;
    this.callRaw = this.channel.callRaw;
    workbook.onSelectionChanged = () => fireEvent(SELECTION_CHANGED_EVENT, []);
    workbook.onSheetEvent = (event) => {
      const details = JSON.stringify({ worksheetId: workbook.activeSheet.grid.id });
      return fireEvent(RICH_API_EVENT, [[EVENT_CATEGORY, SHEET_EVENTS[event], "Workbook", details, "0"]]);
    };
  }

  /** While on, a batch fails at once, or waits if it was run with `delayForCellEdit`. */
  setCellEditMode(on: boolean): void {
    if (on === (this.cellEdit !== undefined)) return;
    this.cellEdit?.finish();
    let finish = (): void => {};
    const finished = new Promise<void>((resolve) => (finish = resolve));
    this.cellEdit = on ? { finished, finish } : undefined;
  }

  /** Fails the nth coming batch, 1 being the next, with no rollback. By default half of its actions run first. */
  failBatch(
    nth: number,
    { code = "GeneralException", afterActions }: { code?: string; afterActions?: number } = {},
  ): void {
    this.failingBatches.set(this.syncCount + nth, { code, afterActions });
  }

  /** Fails, once and with no rollback, the first action that gets, sets or calls a member such as "numberFormat". */
  failOn(member: string, code = "GeneralException"): void {
    this.failingMembers.set(pascalCase(member), code);
  }

  async answer(body: string, flags: number): Promise<Reply> {
    const batch = JSON.parse(body) as Batch;
    const number = touchesWorkbook(batch) ? ++this.syncCount : undefined;
    if (number && this.cellEdit) {
      if (!(flags & DELAY_FOR_CELL_EDIT)) return { status: IN_CELL_EDIT_MODE };
      await this.cellEdit.finished;
    }
    // Excel takes one batch at a time.
    this.lastBatch = this.lastBatch.then(() => runBatch(batch, this.target(batch, number)));
    return { status: SUCCESS, body: JSON.stringify(await this.lastBatch) };
  }

  close(): void {
    this.channel.close();
  }

  private target({ Actions }: Batch, number = 0): BatchTarget {
    const failure = this.failingBatches.get(number);
    const failingAction = Math.min(failure?.afterActions ?? Math.floor(Actions.length / 2), Actions.length - 1);
    return {
      root: new WorkbookRoot(this.workbook),
      services: this.channel.services,
      references: this.references,
      beforeAction: async ({ index, members, reads }) => {
        if (failure && index === failingAction) throw new ExcelError(failure.code, "The batch failed.");
        for (const member of members) {
          const code = this.failingMembers.get(member);
          if (code && this.failingMembers.delete(member)) throw new ExcelError(code, `${member} failed.`);
        }
        if (reads) await this.workbook.engine.calculate();
      },
      onFailure: (error) => {
        if (error instanceof NotImplemented || !(error instanceof ExcelError)) this.gaps.push(String(error));
      },
    };
  }
}
