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
  const section = useRef<HTMLElement>(null);
  const { title, height } = PANELS[name]!;

  useEffect(() => {
    if (isLatest) section.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  return (
    <section class="xray-panel" ref={section} aria-label={title} style={{ '--panel-height': `${height}rem` }}>
      {body ?? (
        <p class="xray-empty">
          {hasFailed ? 'This panel could not be loaded. Check your connection, then reload the page.' : `${title}…`}
        </p>
      )}
    </section>
  );
}
