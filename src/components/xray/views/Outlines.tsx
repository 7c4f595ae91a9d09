import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { ViewNode } from '../../../lib/device/xray/snapshots';
import { cssBox } from '../../phone/css';
import type { PanelProps } from '../panel';
import { branchesOf, viewAt } from './tree';

const LABEL_HEIGHT = 24;

/** Over the phone: the picked view's bounds and, while the learner aims, everyone's. */
export function Outlines({ snapshot, frame, picking }: PanelProps<'views'>): VNode {
  const { picked, pick, isAiming, setAiming } = picking;
  const layer = useRef<HTMLDivElement>(null);
  const [aimedAt, setAimedAt] = useState<number>();
  const nodes = branchesOf(snapshot).map(({ node }) => node);
  const marked = nodes.find(({ key }) => key === ((isAiming && aimedAt) || picked));

  // On a narrow screen the phone is far above the panel.
  useEffect(() => {
    if (isAiming) layer.current?.scrollIntoView({ block: 'nearest' });
  }, [isAiming]);

  function viewUnder({ offsetX, offsetY }: MouseEvent): ViewNode | undefined {
    return viewAt(snapshot, offsetX, offsetY);
  }

  return (
    <div
      class="outlines"
      ref={layer}
      data-aiming={isAiming}
      aria-hidden="true"
      onPointerMove={(event) => setAimedAt(viewUnder(event)?.key)}
      onPointerLeave={() => setAimedAt(undefined)}
      onClick={(event) => {
        pick(viewUnder(event)?.key);
        setAiming(false);
      }}
    >
      {isAiming &&
        nodes.map(
          ({ key, bounds, visibility }) => visibility === 'visible' && <div key={key} style={cssBox(bounds)} />,
        )}
      {marked && (
        <div
          class="picked-outline"
          style={cssBox(marked.bounds)}
          data-labelled={marked.bounds.top < LABEL_HEIGHT ? 'inside' : 'above'}
          data-side={marked.bounds.left > frame.width / 2 ? 'right' : 'left'}
        >
          <span>
            {marked.type} {marked.bounds.width} × {marked.bounds.height}
          </span>
        </div>
      )}
    </div>
  );
}
