import type { PaneState } from "./pane-state";
import { parseState, serializeState, UnreadableState } from "./stored-format";

const KEY = "hc.pane";

/** Storage may be blocked or full. The pane then works without it. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** Throws an UnreadableState, having set the entries aside so that the next save does not destroy them. */
export function loadState(): PaneState | undefined {
  const json = withStorage((storage) => storage.getItem(KEY));
  try {
    return json ? parseState(json) : undefined;
  } catch (error) {
    if (error instanceof UnreadableState)
      withStorage((storage) => storage.setItem(`${KEY}.unreadable`, json as string));
    throw error;
  }
}

export const saveState = (state: PaneState): "full" | undefined =>
  withStorage((storage) => {
    try {
      return void storage.setItem(KEY, serializeState(state));
    } catch (error) {
      return error instanceof DOMException && error.name === "QuotaExceededError" && storage.length
        ? "full"
        : undefined;
    }
  });
