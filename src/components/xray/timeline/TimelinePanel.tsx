import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { TimelineEntry } from '../../../lib/device/xray/snapshots';
import { PlaceLink } from '../../workbench/PlaceLink';
import { CodeView } from '../CodeView';
import { REAL_TIME, type PanelProps } from '../panel';
import { EntryList } from './EntryList';
import { LineStepper } from './LineStepper';
import './timeline.css';
import { Transport } from './Transport';
import { useEntries } from './use-entries';

type Props = PanelProps<'timeline'>;

export default function TimelinePanel(props: Props): VNode {
  const { snapshot, clock, playback, run } = props;
  const entries = useEntries(snapshot.entries, clock);
  const stop = entries.findIndex(({ id }) => id === clock.entry);
  const current = stop < 0 ? snapshot.entries.length - 1 : stop;
  const list = useMemo(
    () => <EntryList entries={entries} current={current} onChoose={({ id }) => run.rewind({ entry: id })} />,
    [entries, current],
  );

  // With this panel closed, nothing could start the phone again.
  useEffect(() => () => run.setPlayback(REAL_TIME), []);

  return (
    <div class="timeline">
      <Transport clock={clock} playback={playback} run={run} previous={entries[current - 1]} />
      {list}
      {stop >= 0 ? <Moment {...props} entry={entries[current]} /> : <Invitation {...props} />}
    </div>
  );
}

function Moment({ entry, files, run, onReveal }: Props & { entry: TimelineEntry }): VNode {
  if (entry.hasLines)
    return <LineStepper key={entry.id} entry={entry.id} files={files} run={run} onReveal={onReveal} />;
  return (
    <div class="moment">
      <p>
        <span class="xray-heading">{entry.title}</span> {entry.detail}
      </p>
      <p class="xray-quiet">
        {entry.kind === 'getView'
          ? 'Android’s own getView ran, so there is no Java of yours to step through. '
          : `On the thread “${entry.thread}”. `}
        {entry.place && <PlaceLink place={entry.place} onReveal={onReveal} />}
      </p>
      {entry.place && <CodeView files={files} place={entry.place} />}
    </div>
  );
}

function Invitation({ snapshot, clock, run }: Props): VNode {
  const call = snapshot.entries.findLast(({ hasLines }) => hasLines);
  return (
    <div class="xray-empty invitation">
      <p>Choose an event, and the phone goes back to that moment.</p>
      {clock.recordedUntil !== undefined && <p>The record is full. Restart the phone to begin a new one.</p>}
      {call && (
        <button type="button" class="solid-button" onClick={() => run.rewind({ entry: call.id })}>
          Step through the last getView
        </button>
      )}
    </div>
  );
}
