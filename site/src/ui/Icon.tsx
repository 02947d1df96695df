import type { JSX } from "preact";

const dot = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Strokes on a 24-pixel square. */
const paths = {
  logo: `${dot(12, 12, 1.6)}M7.8 7.8a6 6 0 0 0 0 8.4M16.2 7.8a6 6 0 0 1 0 8.4M4.9 4.9a10 10 0 0 0 0 14.2M19.1 4.9a10 10 0 0 1 0 14.2`,
  move: "M6 3.5v15l4.2-3.8 2.6 5.8 2.4-1.1-2.6-5.7H18z",
  select: "M4 8V4h4M16 4h4v4M20 16v4h-4M8 20H4v-4M11 4h2M11 20h2M4 11v2M20 11v2",
  add: `${dot(12, 12, 8)}M12 8.5v7M8.5 12h7`,
  link: `${dot(6, 18, 2.2)}M8 16L19 5M12.5 5H19v6.5`,
  erase: "M9 19l-5-5 10-10 7 7-8 8zM8.5 9.5l7 7M9 19h11",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 0 0 0 10h3",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: `M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5${dot(12, 12, 2)}`,
  close: "M6 6l12 12M18 6L6 18",
  gallery: "M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM13 13h7v7h-7z",
  scatter: `${dot(6, 7, 1.7)}${dot(7.5, 17.5, 1.7)}${dot(18, 18, 1.7)}M17 4v7M13.5 7.5h7`,
  open: "M3 19V5h6l2 2.5h8V11M3 19l3-8h15.5l-3 8z",
  share: "M12 15V3.5M8 7l4-4 4 4M5 12v8h14v-8",
  settings: `M4 7h9M17 7h3M4 17h3M11 17h9${dot(15, 7, 2)}${dot(9, 17, 2)}`,
  play: "M8 5v14l11-7z",
  pause: "M8.5 5v14M15.5 5v14",
  back: "M14.5 6l-6 6 6 6",
  forward: "M9.5 6l6 6-6 6",
  check: "M5 12.5l4.5 4.5L19 7.5",
  panel: "M3 5h18v14H3zM15 5v14",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick(): void;
}

/** A disabled one keeps the focus, so that the keyboard does not lose its place. */
export function IconButton({ icon, label, disabled, onClick }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="quiet square"
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      onClick={() => disabled || onClick()}
    >
      <Icon name={icon} />
    </button>
  );
}
