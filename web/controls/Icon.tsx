import type { ButtonHTMLAttributes } from "preact";

/** Strokes on a 20 × 20 grid. */
const PATHS = {
  select: "M5 3v12.5l3.5-3.2 2.3 4.9 2-1-2.2-4.7H15z",
  brush: "M3.5 16.5l1-4 9-9 3 3-9 9zM11.5 5.5l3 3",
  eraser: "M8 16.5l-4.5-4.5 8-8 5.5 5.5-7 7zM7 8.5l5.5 5.5M8 16.5h9",
  box: "M3.5 4.5h13v11h-13z",
  cluster: "M7.5 3h5v4.5H17v5h-4.5V17h-5v-4.5H3v-5h4.5z",
  terrain: "M2.5 6q2.5-3 5 0t5 0 5 0M2.5 10.5q2.5-3 5 0t5 0 5 0M2.5 15q2.5-3 5 0t5 0 5 0",
  mover: "M2.5 6.5h7v7h-7zM12 10h5.5M15 7l3 3-3 3",
  fleet: "M8.5 6a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0M12 3.5h4.5V8H12zM10 11l3.2 5.5H6.8z",
  present: "M2.5 3.5h15v10h-15zM10 13.5v3M6.5 16.5h7",
  waypoint: "M10 3l7 7-7 7-7-7z",
  inspect: "M14 8.5a5.5 5.5 0 1 1-11 0 5.5 5.5 0 0 1 11 0M12.5 12.5L17 17",
  undo: "M7 4L3.5 7.5 7 11M4 7.5h8a4.25 4.25 0 0 1 0 8.5H8",
  redo: "M13 4l3.5 3.5L13 11M16 7.5H8a4.25 4.25 0 0 0 0 8.5h4",
  play: "M6.5 4v12l9.5-6z",
  pause: "M5.5 4.5h2.5v11H5.5zM12 4.5h2.5v11H12z",
  back: "M12.5 5l-5 5 5 5",
  forward: "M7.5 5l5 5-5 5",
  down: "M6 8.5l4 4 4-4",
  plus: "M4.5 10h11M10 4.5v11",
  minus: "M4.5 10h11",
  fit: "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
  close: "M5.5 5.5l9 9M14.5 5.5l-9 9",
  trash: "M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6L14.5 6",
  link: "M8.5 11.5l3-3M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9",
  theme: "M16.5 12A7 7 0 1 1 8 3.5a5.5 5.5 0 0 0 8.5 8.5z",
  help: "M17.5 10a7.5 7.5 0 1 1-15 0 7.5 7.5 0 0 1 15 0M7.8 8a2.2 2.2 0 1 1 3.4 1.9c-.8.5-1.2.9-1.2 1.6M10 14v.1",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} fill={name === "play" || name === "pause" ? "currentColor" : "none"} />
    </svg>
  );
}

type IconButtonProps = { icon: IconName; label: string } & Pick<ButtonHTMLAttributes, "onClick" | "disabled">;

export function IconButton({ icon, label, ...rest }: IconButtonProps) {
  return (
    <button type="button" class="button quiet icon-button" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
