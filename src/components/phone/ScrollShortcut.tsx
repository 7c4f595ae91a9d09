// In most frames of a scroll only the list changes. Handing it straight to its box spares all that is around it.
import { Component, type VNode } from 'preact';
import type { Frame, ViewFrame } from '../../lib/device/frame';
import { ListBoxes, type ListBox } from './context';

interface Props {
  /** A phone. */
  children: VNode<{ frame: Frame }>;
}

export class ScrollShortcut extends Component<Props> {
  private readonly boxes = new Map<number, ListBox>();

  override shouldComponentUpdate({ children }: Props): boolean {
    const [earlier, later] = [this.props.children.props, children.props];
    const list = differOnlyIn('frame', earlier, later) && scrolledList(earlier.frame, later.frame);
    const box = list && this.boxes.get(list.key);
    if (box) box.show(list);
    return !box;
  }

  render(): VNode {
    return <ListBoxes.Provider value={this.boxes}>{this.props.children}</ListBoxes.Provider>;
  }
}

/** The list that has scrolled, if nothing outside it has changed. */
function scrolledList(earlier: Frame, later: Frame): ViewFrame | undefined {
  const windows = differOnlyIn('windows', earlier, later) ? onlyChange(earlier.windows, later.windows) : undefined;
  if (!windows || !differOnlyIn('root', ...windows)) return undefined;
  return scrolledListIn(windows[0].root, windows[1].root);
}

function scrolledListIn(earlier: ViewFrame, later: ViewFrame): ViewFrame | undefined {
  if (earlier.key !== later.key) return undefined;
  if (later.resting) return earlier.travel === later.travel ? undefined : later;
  const children = differOnlyIn('children', earlier, later) && onlyChange(earlier.children, later.children);
  return children ? scrolledListIn(...children) : undefined;
}

function differOnlyIn<Value extends object>(field: keyof Value, earlier: Value, later: Value): boolean {
  for (const name in { ...earlier, ...later }) {
    if (name !== field && earlier[name] !== later[name]) return false;
  }
  return true;
}

function onlyChange<Item>(earlier: readonly Item[] = [], later: readonly Item[] = []): [Item, Item] | undefined {
  const changed = later.filter((item, index) => item !== earlier[index]);
  if (changed.length !== 1 || earlier.length !== later.length) return undefined;
  return [earlier[later.indexOf(changed[0])], changed[0]];
}
