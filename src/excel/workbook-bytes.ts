// The open workbook as a file. Not every host gives it.

/** The largest that Office allows. */
const SLICE_BYTES = 4 * 2 ** 20;

const answerOf = <Value>(ask: (done: (result: Office.AsyncResult<Value>) => void) => void): Promise<Value> =>
  new Promise((resolve, reject) =>
    ask(({ value, error }) => (error ? reject(new Error(error.message)) : resolve(value))),
  );

/** Undefined where the host does not give it, or fails to. */
export async function workbookFile(): Promise<File | undefined> {
  const { document, requirements } = Office.context;
  let file: Office.File | undefined;
  try {
    if (!requirements.isSetSupported("File")) return undefined;
    const open = await answerOf<Office.File>((done) =>
      document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
    );
    file = open;
    const slices: BlobPart[] = [];
    for (let i = 0; i < open.sliceCount; i++)
      slices.push(new Uint8Array((await answerOf<Office.Slice>((done) => open.getSliceAsync(i, done))).data));
    return new File(slices, /[^/\\]+\.xls[xm](?=$|\?)/i.exec(document.url ?? "")?.[0] ?? "Workbook.xlsx");
  } catch {
    return undefined;
  } finally {
    file?.closeAsync();
  }
}
