import type { JSX } from "preact";

const PATHS = {
  check: "M4.5 12.5l5 5 10-11",
  cross: "M6 6l12 12M18 6L6 18",
  bolt: "M13 3L5 14h6l-1 7 8-11h-6z",
  warning: "M12 4L2.5 20h19zM12 10v4.5M12 17.2v.1",
  empty: "M12 4a8 8 0 100 16 8 8 0 000-16zM6.5 17.5l11-11",
  circle: "M12 5a7 7 0 100 14 7 7 0 000-14z",
  spinner: "M12 4a8 8 0 108 8",
  minus: "M6 12h12",
  plus: "M12 5v14M5 12h14",
  play: "M7 4.5v15l12-7.5z",
  stop: "M6.5 6.5h11v11h-11z",
  left: "M14.5 5.5L8 12l6.5 6.5",
  right: "M9.5 5.5L16 12l-6.5 6.5",
  down: "M6 9.5l6 6 6-6",
  pencil: "M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5",
  bin: "M4.5 7h15M9.5 7V4h5v3M6.5 7l1 13h9l1-13",
  history: "M4 12a8 8 0 102.5-5.8L4 8.5M4 4v4.5h4.5M12 8v4.5l3 1.5",
  reset: "M8 5L4 9l4 4M4 9h10a5.5 5.5 0 010 11h-4",
  sliders: "M4 7h9M17 7h3M4 17h3M11 17h9M15 4.5v5M9 14.5v5",
  folder: "M3.5 5.5h6l2 2.5h9v11h-17z",
  share: "M12 15V4M8 7.5L12 3.5l4 4M5 12v8h14v-8",
  screen: "M3.5 4.5h17v11.5h-17zM12 16v4M8 20h8",
  menu: "M4 6.5h16M4 12h16M4 17.5h16",
  widen: "M3.5 12h17M8 7.5L3.5 12 8 16.5M16 7.5l4.5 4.5-4.5 4.5",
  narrow: "M2.5 12h7M5.5 8l4 4-4 4M21.5 12h-7M18.5 8l-4 4 4 4",
  split: "M3.5 5h17v14h-17zM12 5v14",
  tree: "M4 5h9M7 5v14h4M7 12h4M14.5 12H20M14.5 19H20",
  book: "M12 6.5c-2-1.5-5-2-8.5-1.5v13c3.5-.5 6.5 0 8.5 1.5c2-1.5 5-2 8.5-1.5V5c-3.5-.5-6.5 0-8.5 1.5v13",
  lock: "M5.5 11h13v9h-13zM8.5 11V7.5a3.5 3.5 0 017 0V11",
} as const;

export type IconName = keyof typeof PATHS;

/** A decoration. Whatever holds it supplies the words. */
export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  type?: "submit";
  disabled?: boolean;
  "aria-pressed"?: boolean;
  "aria-expanded"?: boolean;
  onClick?(): void;
}

export function IconButton(props: IconButtonProps): JSX.Element {
  const { icon, label, ...rest } = props;
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
