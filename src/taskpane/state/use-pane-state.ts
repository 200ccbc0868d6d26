import { useEffect, useRef, useState, type Dispatch, type StateUpdater } from "preact/hooks";
import type { Notice } from "../pane-context";
import { linkFragment, readLink } from "./link";
import { initialState, withJob, type PaneState, type Update } from "./pane-state";
import { loadState, saveState } from "./storage";
import { UnreadableState } from "./stored-format";

/** Safari allows a hundred changes of the address in half a minute. */
const LINK_DELAY_MS = 300;

const NOT_KEPT =
  "These entries are too many for the browser to keep. Insert or download them before you close the page.";

type Notify = Dispatch<StateUpdater<Notice | undefined>>;

function orNotice(read: () => PaneState | undefined, lead: string, notify: Notify): PaneState | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UnreadableState)) throw error;
    notify({ tone: "error", text: `${lead}: ${error.message}.` });
    return undefined;
  }
}

function withLink(state: PaneState, notify: Notify): PaneState {
  const linked = orNotice(
    () => readLink(location.hash),
    "The link could not be opened, so this is not its case",
    notify,
  );
  return linked ? { ...withJob(state, linked.job), system: linked.system } : state;
}

/** The pane's entries, kept in storage and, where `inAddress`, in the page's address too. */
export function usePaneState(inAddress: boolean, notify: Notify): [PaneState, Update] {
  const [state, setState] = useState(() => {
    const saved = orNotice(loadState, "Your last entries could not be opened", notify) ?? initialState();
    return inAddress ? withLink(saved, notify) : saved;
  });
  // Opening someone's link does not replace what was saved, until something is changed.
  const opened = useRef(state);

  useEffect(() => {
    if (state === opened.current) return undefined;
    if (saveState(state) === "full") notify((notice) => notice ?? { tone: "warning", text: NOT_KEPT });
    const timer = inAddress
      ? setTimeout(() => history.replaceState(null, "", linkFragment(state) || location.pathname), LINK_DELAY_MS)
      : undefined;
    return () => clearTimeout(timer);
  }, [state, inAddress]);

  useEffect(() => {
    const follow = (): void => setState((current) => (opened.current = withLink(current, notify)));
    if (inAddress) addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [inAddress, notify]);

  return [state, setState];
}
