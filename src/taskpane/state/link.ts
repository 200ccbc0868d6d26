import type { PaneState } from "./pane-state";
import { DAMAGED, parseState, serializeState, UnreadableState } from "./stored-format";

const PREFIX = "#case=";
/** Room for a line of 1,000 rows. */
const LONGEST_LINK = 1_000_000;

/** FNV-1a. One changed letter could otherwise open as a case with another number. */
const checksum = (text: string): string =>
  ([...text].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), 2166136261) >>> 0)
    .toString(16)
    .padStart(8, "0");

/** The fragment of a link to the job on show, or "" where that is too large. A fragment is never sent to the server. */
export function linkFragment(state: PaneState): string {
  const bytes = new TextEncoder().encode(serializeState({ ...state, drafts: [], titleBlock: {} }));
  if (bytes.length > 0.7 * LONGEST_LINK) return "";
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const content = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${PREFIX}${content}.${checksum(content)}`;
}

function decode(base64url: string): string {
  try {
    const bytes = Uint8Array.from(atob(base64url.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
      letter.charCodeAt(0),
    );
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new UnreadableState(DAMAGED);
  }
}

/** Undefined where the fragment holds no case. Throws an UnreadableState. */
export function readLink(fragment: string): PaneState | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  if (fragment.length > LONGEST_LINK) throw new UnreadableState("it is too long");
  // Mail programs break long links, and sentences end after them.
  const [content, sum] = fragment
    .slice(PREFIX.length)
    .replace(/%20|%0[AD]|%3E|\s|[.,;)>]{1,3}$/gi, "")
    .split(".");
  if (sum !== checksum(content)) throw new UnreadableState(DAMAGED);
  return parseState(decode(content));
}
