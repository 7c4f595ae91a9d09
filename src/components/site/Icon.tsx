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
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton({ icon, label, onClick }: { icon: IconName; label: string; onClick: () => void }): VNode {
  return (
    <button type="button" class="quiet-button" onClick={onClick}>
      <Icon name={icon} />
      {label}
    </button>
  );
}
