// An add-in's results reach their cells some time after the formulas do: first as #BUSY!, or as the old value.
import type { Verdict } from "../workbook/audit";

/** Longer than the add-in's runtime holds results back. */
const PAUSE_MS = 600;
const LONGEST_WAIT_MS = 8000;

/** Reads again while `mayChange` says so of the latest reading, given the one before, but only for so long. */
export async function settled<Reading>(
  read: () => Promise<Reading>,
  mayChange: (latest: Reading, before?: Reading) => boolean,
): Promise<Reading> {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  let [latest, before]: [Reading, Reading?] = [await read()];
  while (mayChange(latest, before) && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    [latest, before] = [await read(), latest];
  }
  return latest;
}

/** A value that differs counts once it has differed alike in two readings. */
export function mayStillChange(latest: Verdict[], before?: Verdict[]): boolean {
  const differing = (verdicts: Verdict[] = []): string =>
    verdicts
      .filter(({ state }) => state === "differs")
      .map(({ reason }) => reason)
      .join();
  return (
    latest.some(({ state }) => state === "busy") ||
    (differing(latest) !== "" && differing(latest) !== differing(before))
  );
}
