/** Fails a batch with one of Excel's error codes. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** A gap in the stand-in, not something that Excel would refuse. */
export class NotImplemented extends ExcelError {
  constructor(what: string) {
    super("NotImplemented", `The stand-in for Excel does not implement ${what}.`);
  }
}
