import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Finding } from "../../workbook/check";
import { TaskButton } from "../controls/basics";
import { OpenButton } from "../controls/files";
import { usePane } from "../pane-context";
import { Findings } from "./findings";
import { checkFile, SHARE, shareFile, WORKBOOK_ENDINGS } from "./saved-file";
import { useProgress } from "./use-progress";

/** A saved workbook in a plain browser. */
export function FileView({ dropped }: { dropped?: File }): VNode {
  const { run, notify } = usePane();
  const { report, during, bar } = useProgress();
  const [opened, setOpened] = useState<{ file: File; findings: Finding[] }>();

  async function open(picked: File): Promise<void> {
    setOpened(undefined);
    setOpened({ file: picked, findings: await checkFile(picked, report) });
  }
  useEffect(() => dropped && run(() => during(open(dropped))), [dropped]);

  return (
    <div class="single">
      <div class="lead">
        <h1>Check or share a workbook</h1>
        <p class="note">
          Drop a saved workbook on this page. HC works its formulas out afresh, and can make a copy that needs no
          add-in. Nothing leaves this device.
        </p>
        <div class="buttons">
          <OpenButton primary={!opened} accept={WORKBOOK_ENDINGS} onFile={(file) => during(open(file))}>
            Open workbook
          </OpenButton>
          {opened && (
            <TaskButton primary task={() => during(shareFile(opened.file, report).then(notify))}>
              {SHARE}
            </TaskButton>
          )}
        </div>
        {bar}
        {opened && <p class="note">{opened.file.name}</p>}
      </div>
      {opened && <Findings findings={opened.findings} />}
    </div>
  );
}
