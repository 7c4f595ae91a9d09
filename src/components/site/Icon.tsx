import type { VNode } from 'preact';

/** Outlines on a 24 × 24 grid. */
const PATHS = {
  back: 'M17 5v14L6 12z',
  rotate: 'M4 12h16v8H4zM7 8a8 8 0 0 1 11-2l1 1M19 3v4h-4',
  restart: 'M19 12a7 7 0 1 1-2.3-5.2L19 9M19 4v5h-5',
  undo: 'M5 9h9a5 5 0 0 1 0 10H9M9 5 5 9l4 4',
  signal: 'M22 2v20H2z',
  battery: 'M10 1h4v2h4v19H6V3h4z',
  error: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9 9l6 6M15 9l-6 6',
  warning: 'M12 4 2.5 20h19zM12 10v4.5M12 17.3v.2',
  info: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 11v5.5M12 7.6v.2',
  play: 'M7 5v14l12-7z',
  pause: 'M8.5 5v14M15.5 5v14',
  previous: 'M18 6v12l-9-6zM6 6v12',
  next: 'M6 6v12l9-6zM18 6v12',
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M12 5v14M6 13l6 6 6-6',
  close: 'M6 6l12 12M18 6 6 18',
  check: 'M4 13l5 5L20 7',
  code: 'M8 7l-5 5 5 5M16 7l5 5-5 5',
  scan: 'M3 8V4h4M17 4h4v4M21 16v4h-4M7 20H3v-4M8 9.5h8M8 14.5h8',
  aim: 'M12 5a7 7 0 1 0 0 14 7 7 0 0 0 0-14M12 2v6M12 16v6M2 12h6M16 12h6',
  expand: 'M14 4h6v6M10 20H4v-6M20 4l-6 6M4 20l6-6',
  shrink: 'M20 10h-6V4M4 14h6v6M20 4l-6 6M4 20l6-6',
  launch: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
  download: 'M12 4v11M7 10l5 5 5-5M4 20h16',
  upload: 'M12 15V4M7 9l5-5 5 5M4 20h16',
  paste: 'M9 3h6v4H9zM9 5H5v16h14V5h-4',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  link: 'M9 15l6-6M11 6l1-1a4.9 4.9 0 0 1 7 7l-1 1M13 18l-1 1a4.9 4.9 0 0 1-7-7l1-1',
  plus: 'M12 5v14M5 12h14',
  pencil: 'M4 20l1-5L16 4l4 4L9 19z',
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  folder: 'M3 5h6l2 3h10v11H3z',
  file: 'M6 3h8l5 5v13H6zM13 3v6h6',
  picture: 'M4 4h16v16H4zM4 17l5-6 5 6 2-2 4 4M15.5 8.5v.1',
  chevron: 'M6 9l6 6 6-6',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  onClick: () => void;
}

export function IconButton({ icon, label, onClick }: ButtonProps): VNode {
  return (
    <button type="button" class="quiet-button" onClick={onClick}>
      <Icon name={icon} />
      {label}
    </button>
  );
}

/** A button that shows its icon alone. */
export function GlyphButton({ icon, label, onClick }: ButtonProps): VNode {
  return (
    <button type="button" class="quiet-button" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
