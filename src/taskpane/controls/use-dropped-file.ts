import { useEffect, useState } from "preact/hooks";

/** The file that was last dropped anywhere on the page. With no `onDrop` the page takes none. */
export function useDroppedFile(onDrop?: () => void): File | undefined {
  const [file, setFile] = useState<File>();
  useEffect(() => {
    if (!onDrop) return undefined;
    function take(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // The browser would otherwise leave the page for the file.
      event.preventDefault();
      if (event.type !== "drop") return;
      setFile(event.dataTransfer.files[0]);
      onDrop?.();
    }
    const events = ["dragover", "drop"] as const;
    for (const type of events) addEventListener(type, take);
    return () => events.forEach((type) => removeEventListener(type, take));
  }, [Boolean(onDrop)]);
  return file;
}
