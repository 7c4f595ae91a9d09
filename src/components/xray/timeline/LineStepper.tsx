import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { LineRecord } from '../../../lib/device/xray/snapshots';
import { GlyphButton, Icon } from '../../site/Icon';
import { PlaceLink } from '../../workbench/PlaceLink';
import { CodeView } from '../CodeView';
import type { PanelProps } from '../panel';
import { Values } from '../Values';

type Props = Pick<PanelProps<'timeline'>, 'files' | 'run' | 'onReveal'> & { entry: number };

/** One call to getView, a line at a time. */
export function LineStepper({ entry, files, run, onReveal }: Props): VNode {
  const [record, setRecord] = useState<LineRecord | null>();
  const [index, setIndex] = useState(0);
  const nextButton = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    run.lines(entry).then(setRecord, () => setRecord(null));
  }, []);

  // The button that led here has gone, and the keyboard's place with it.
  useEffect(() => {
    if (document.activeElement === document.body) nextButton.current?.focus({ preventScroll: true });
  }, [record]);

  if (record === undefined) return <p class="xray-empty">Replaying the call…</p>;
  if (!record?.lines.length) return <p class="xray-empty">This call cannot be replayed line by line.</p>;
  const { lines, isCut, outcome } = record;
  const { place, depth, locals, fields } = lines[index];
  const before = lines.slice(0, index).findLast((line) => line.depth <= depth);
  const isSameCall = before?.depth === depth;
  const isLast = index === lines.length - 1;

  return (
    <div class="stepper" role="group" aria-label="Line by line">
      <div class="stepper-bar">
        <GlyphButton icon="up" label="Previous line" onClick={() => setIndex(Math.max(index - 1, 0))} />
        <button
          type="button"
          class="solid-button"
          ref={nextButton}
          aria-disabled={isLast}
          onClick={() => setIndex(isLast ? index : index + 1)}
        >
          <Icon name="down" />
          Next line
        </button>
        <span class="xray-quiet xray-clipped" role="status">
          {index + 1} of {lines.length}
          {isLast && `, ${isCut ? 'and many more, then' : 'then'} ${outcome}`}
        </span>
        <PlaceLink place={place} onReveal={onReveal} />
      </div>
      <CodeView files={files} place={place} />
      <div class="stepper-values" role="group" aria-label="Variables" tabIndex={0}>
        <Values values={locals} before={isSameCall ? before.locals : undefined} />
        <Values values={fields} before={isSameCall ? before.fields : undefined} prefix="this." />
      </div>
    </div>
  );
}
