import type { VNode } from "preact";

const PATHS = {
  link: "M8.5 11.5l3-3M9 6l1.2-1.2a3.2 3.2 0 0 1 4.6 4.6L13.6 10.6M11 14l-1.2 1.2a3.2 3.2 0 0 1-4.6-4.6L6.4 9.4",
  close: "M5 5l10 10M15 5L5 15",
  up: "M10 16V4M5 9l5-5 5 5",
  down: "M10 4v12M5 11l5 5 5-5",
  remove: "M4 6h12M8 6V4h4v2M6 6l1 10h6l1-10",
  success: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15zM6.5 10l2.5 2.5 4.5-5",
  info: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15zM10 9v5M10 6.2v.2",
  warning: "M10 3l8 14H2zM10 8v4M10 14.4v.2",
  error: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15zM7.5 7.5l5 5M12.5 7.5l-5 5",
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }): VNode => (
  <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick(): void;
  pressed?: boolean;
  /** It keeps the focus, which a disabled button would drop. */
  unavailable?: boolean;
}

export const IconButton = ({ icon, label, onClick, pressed, unavailable }: IconButtonProps): VNode => (
  <button
    type="button"
    class="icon-button"
    aria-label={label}
    title={label}
    aria-pressed={pressed}
    aria-disabled={unavailable}
    onClick={unavailable ? undefined : onClick}
  >
    <Icon name={icon} />
  </button>
);
