import { useState } from "preact/hooks";

interface Tracking {
  onFocusIn(event: FocusEvent): void;
  onFocusOut(): void;
}

/** The name of the field that has the focus, and the handlers for the element around the fields. */
export function useFocusedInput(): [name: string | undefined, tracking: Tracking] {
  const [name, setName] = useState<string>();
  return [
    name,
    {
      onFocusIn: ({ target }) => setName((target as HTMLElement).closest<HTMLElement>(".field")?.dataset.input),
      onFocusOut: () => setName(undefined),
    },
  ];
}
