import { useEffect, useState } from "preact/hooks";
import { NOT_LOADED, usePane } from "../pane-context";

/** What `load` gives for this key, once it has arrived. */
export function useLoaded<Loaded>(key: string, load: () => Promise<Loaded>): Loaded | undefined {
  const { notify } = usePane();
  const [loaded, setLoaded] = useState<{ key: string; value: Loaded }>();
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setLoaded({ key, value }),
      () => notify({ tone: "error", text: NOT_LOADED }),
    );
    return () => void (wanted = false);
  }, [key]);
  return loaded?.key === key ? loaded.value : undefined;
}
