import type { VNode } from 'preact';
import type { Remark } from '../../lib/device/xray/reader';
import { Icon } from '../site/Icon';
import { FurtherLinks } from './FurtherLinks';
import { PlaceLink, type Reveal } from './PlaceLink';
import './remarks.css';

interface Props {
  remarks: readonly Remark[];
  onReveal: Reveal;
  onRewind: (event: number) => void;
}

/** What the coach has noticed in this run. */
export function Remarks({ remarks, onReveal, onRewind }: Props): VNode {
  return (
    <div class="remarks" role="group" aria-label="Coach" aria-live="polite">
      {remarks.map(({ id, tone, text, evidence, place, event, lesson, clinic }) => (
        <div key={id} class="remark" data-tone={tone}>
          <Icon name={tone === 'tip' ? 'info' : 'warning'} />
          <div>
            <p>
              {tone === 'tip' && <strong>Tip. </strong>}
              {text}
            </p>
            {/* Its figures keep changing, and should not be read out each time. */}
            <p class="remark-evidence" aria-live="off">
              <span>{evidence}</span>
              {place && <PlaceLink place={place} onReveal={onReveal} />}
              {event !== undefined && (
                <button type="button" class="place-link" onClick={() => onRewind(event)}>
                  See it happen
                </button>
              )}
              <FurtherLinks lesson={lesson} clinic={clinic} />
            </p>
          </div>
        </div>
      ))}
    </div>
  );
}
