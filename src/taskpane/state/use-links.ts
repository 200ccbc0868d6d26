import { useEffect, useRef } from "preact/hooks";
import type { Job } from "../../jobs/job";
import { linksOf, withLinkValues } from "../../jobs/links";
import type { WorkbookAccess } from "../pane-context";
import type { Update } from "./pane-state";

/** A recalculation sends a burst of events, and typing a burst of edits. */
const QUIET_MS = 100;

/** Keeps a job's linked fields in step with their cells. Gives a function that reads them at once. */
export function useLinks(workbook: WorkbookAccess | undefined, job: Job, update: Update): () => Promise<Job> {
  async function currentJob(): Promise<Job> {
    const links = linksOf(job);
    if (!workbook || !links.length) return job;
    const cells = await workbook.readLinks(links);
    update((latest) => {
      const refreshed = withLinkValues(latest.job, cells);
      return refreshed === latest.job ? latest : { ...latest, job: refreshed };
    });
    return withLinkValues(job, cells);
  }

  const read = useRef(currentJob);
  read.current = currentJob;
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  // A refresh that fails is made up for by the next one, and nothing is written without a reading of its own.
  function refreshSoon(): void {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => read.current().catch(() => undefined), QUIET_MS);
  }
  useEffect(() => void workbook?.watchCells(refreshSoon).catch(() => undefined), [workbook]);
  useEffect(refreshSoon, [job]);
  return currentJob;
}
