import { useEffect, useRef, useState } from 'preact/hooks';
import type { Frame, ViewFrame } from '../../../lib/device/frame';
import type { ListSnapshot } from '../../../lib/device/xray/snapshots';
import type { PanelProps } from '../panel';
import { bottom } from './geometry';

/** About a row in a second and a half, which lets each view finish its round before the next begins. */
const PX_PER_MILLI = 0.04;
const LONGEST_FRAME_MILLIS = 100;

type Props = Pick<PanelProps<'recycler'>, 'frame' | 'playback' | 'run'> & { list: ListSnapshot; isVisible: boolean };

/** Turns the wheel slowly over the list, until it ends or the run is paused. */
export function useAutoScroll(props: Props): { isOn: boolean; toggle(): void } {
  const { list, playback, run, isVisible } = props;
  const [direction, setDirection] = useState(0);
  const latest = useRef(props);
  latest.current = props;
  const isOn = direction !== 0 && canScroll(list, direction) && !playback.isPaused && isVisible;

  useEffect(() => {
    if (!isOn) return setDirection(0);
    let request = requestAnimationFrame(turn);
    let lastTime: number | undefined;
    let owed = 0;

    function turn(time: number): void {
      const { frame, list, playback } = latest.current;
      if (playback.isPaused) return;
      owed += Math.min(time - (lastTime ?? time), LONGEST_FRAME_MILLIS) * PX_PER_MILLI * playback.speed;
      lastTime = time;
      const distance = Math.floor(owed);
      owed -= distance;
      const centre = centreOf(list.view.key, frame);
      if (centre && distance > 0) run.send({ kind: 'wheel', distance: distance * direction, ...centre });
      request = requestAnimationFrame(turn);
    }
    return () => cancelAnimationFrame(request);
  }, [isOn, direction]);

  function toggle(): void {
    if (isOn) return setDirection(0);
    run.setPlayback({ isPaused: false });
    setDirection(canScroll(list, 1) ? 1 : -1);
  }

  return { isOn, toggle };
}

function canScroll({ screen, count, height }: ListSnapshot, direction: number): boolean {
  const edge = screen.at(direction > 0 ? -1 : 0);
  if (!edge) return false;
  return direction > 0 ? edge.position < count - 1 || bottom(edge) > height : edge.position > 0 || edge.top < 0;
}

/** On the screen, if the view is in the window that takes input. */
function centreOf(key: number, { windows }: Frame): { x: number; y: number } | undefined {
  function search(view: ViewFrame, parentX: number, parentY: number): { x: number; y: number } | undefined {
    const x = parentX + view.left;
    const y = parentY + view.top;
    if (view.key === key) return { x: x + Math.round(view.width / 2), y: y + Math.round(view.height / 2) };
    const { scroll, children = [] } = view;
    return children.map((child) => search(child, x - (scroll?.x ?? 0), y - (scroll?.y ?? 0))).find(Boolean);
  }
  const top = windows.at(-1);
  return top && search(top.root, top.left, top.top);
}
