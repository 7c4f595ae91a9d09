import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { PANELS } from './registry';
import type { ShownPanel } from './shown-panels';

interface Props {
  panel: ShownPanel;
  /** The learner has just opened it, and should see it. */
  isLatest: boolean;
}

export function PanelFrame({ panel: { name, body, hasFailed }, isLatest }: Props): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const { title, height } = PANELS[name]!;

  useEffect(() => {
    if (isLatest) frame.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  return (
    <div class="xray-panel" ref={frame} role="group" aria-label={title} style={{ '--panel-height': `${height}rem` }}>
      {body ?? (
        <p class="xray-empty">
          {hasFailed ? 'This panel could not be loaded. Check your connection, then reload the page.' : `${title}…`}
        </p>
      )}
    </div>
  );
}
