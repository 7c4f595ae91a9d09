import { Component, type ComponentChildren, type VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Drawing, ViewFrame } from '../../lib/device/frame';
import { cssBox, px } from './css';
import { PictureView } from './PictureView';

interface Props {
  list: ViewFrame;
  children: ComponentChildren;
}

type Slots = readonly (Drawing | undefined)[];

/** All that moves when a list scrolls: its rows, and under them its dividers and selector. */
export function ListRows({ list: { travel = 0, drawings = [] }, children }: Props): VNode {
  const slots = useRef<Slots>([]);
  slots.current = refilled(slots.current, drawings);
  return (
    <div class="list-rows" style={{ translate: `0 ${px(-travel)}` }}>
      <div>{slots.current.map((drawing) => drawing && <Slot drawing={drawing} />)}</div>
      {children}
    </div>
  );
}

/** Dividers are recycled too: one that comes takes the element of one that has gone, and the rest are not touched. */
function refilled(slots: Slots, drawings: readonly Drawing[]): Slots {
  const newcomers = drawings.filter((drawing) => !slots.includes(drawing));
  const kept = slots.map((drawing) => (drawing && drawings.includes(drawing) ? drawing : newcomers.shift()));
  return [...kept, ...newcomers];
}

/** Keeping the rendered nodes would also skip the work, but each holds on to its parent, and so to all earlier frames. */
class Slot extends Component<{ drawing: Drawing }> {
  override shouldComponentUpdate({ drawing }: { drawing: Drawing }): boolean {
    return drawing !== this.props.drawing;
  }

  render(): VNode {
    const { drawing } = this.props;
    return <PictureView picture={drawing.picture} style={cssBox(drawing)} />;
  }
}
