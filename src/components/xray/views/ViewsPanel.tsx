import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { ViewNode } from '../../../lib/device/xray/snapshots';
import { Icon } from '../../site/Icon';
import { PlaceLink } from '../../workbench/PlaceLink';
import { CodeView } from '../CodeView';
import type { PanelProps } from '../panel';
import { Values } from '../Values';
import { branchesOf } from './tree';
import './views.css';
import { ViewTree } from './ViewTree';

export { Outlines as Overlay } from './Outlines';

type Props = PanelProps<'views'>;

export default function ViewsPanel(props: Props): VNode {
  const { snapshot, picking } = props;
  const branches = useMemo(() => branchesOf(snapshot), [snapshot]);
  const picked = branches.find(({ node }) => node.key === picking.picked);
  const root = useRef<HTMLDivElement>(null);

  // When the aiming ends, the page comes back from the phone.
  useEffect(() => {
    if (picking.isAiming) return () => root.current?.scrollIntoView({ block: 'nearest' });
  }, [picking.isAiming]);

  if (branches.length === 0) return <p class="xray-empty">The app has no window on screen.</p>;

  return (
    <div class="views" ref={root}>
      <div class="xray-strip">
        <span class="xray-heading">Views</span>
        <button
          type="button"
          class="solid-button"
          aria-pressed={picking.isAiming}
          onClick={() => picking.setAiming(!picking.isAiming)}
        >
          <Icon name="aim" />
          {picking.isAiming ? 'Now press the phone' : 'Pick on the phone'}
        </button>
      </div>
      <ViewTree branches={branches} picked={picked} onPick={picking.pick} />
      {picked ? (
        <ViewDetails {...props} node={picked.node} />
      ) : (
        <p class="xray-empty">Pick a view to see its size, its layout params and its XML.</p>
      )}
    </div>
  );
}

function ViewDetails({ node, files, onReveal }: Props & { node: ViewNode }): VNode {
  const { type, bounds, paramsType, params, xml } = node;
  const place = xml && xml.path in files ? xml : undefined;
  return (
    <div class="view-details" role="group" aria-label="Picked view">
      <div>
        <p>
          <span class="xray-heading">{type}</span> {bounds.width} × {bounds.height} dp{' '}
          <span class="xray-quiet">
            at {bounds.left}, {bounds.top}
          </span>
        </p>
        <p class="xray-quiet">{paramsType ?? 'It has no layout params.'}</p>
        <Values values={params} />
        <p class="xray-quiet">
          {place ? <PlaceLink place={place} onReveal={onReveal} /> : 'It comes from none of your layout files.'}
        </p>
      </div>
      {place && <CodeView files={files} place={place} isAtTop />}
    </div>
  );
}
