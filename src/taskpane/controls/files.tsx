import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import { HydraulicsError } from "../../hydraulics/model/errors";
import { usePane } from "../pane-context";

/** Long enough for the browser to have started the download. */
const KEEP_FILE_MS = 60_000;

export function download(name: string, content: Blob | Uint8Array | string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
}

/** A file that is too large is refused unread. */
export async function bytesOf(file: File, mostBytes: number): Promise<Uint8Array> {
  if (file.size > mostBytes) throw new HydraulicsError(`${file.name} has more than ${mostBytes / 1e6} MB`);
  return new Uint8Array(await file.arrayBuffer());
}

interface OpenButtonProps {
  /** The endings that are offered. */
  accept: string;
  onFile(file: File): Promise<unknown>;
  primary?: boolean;
  children: ComponentChildren;
}

export function OpenButton({ accept, onFile, primary, children }: OpenButtonProps): VNode {
  const { run } = usePane();
  const picker = useRef<HTMLInputElement>(null);
  function open({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    // The same file may be picked again once it has been mended.
    if (file) run(() => onFile(file).finally(() => (currentTarget.value = "")));
  }
  return (
    <>
      <button type="button" class={primary ? "primary" : undefined} onClick={() => picker.current?.click()}>
        {children}
      </button>
      <input type="file" hidden ref={picker} accept={accept} onChange={open} />
    </>
  );
}
