// Preact links a skipped view's nodes to later frames, and the page keeps a few old nodes of its own. Together these
// would keep every frame alive. So the screen redraws by itself, and old nodes above it lead only to its latest frame.
import { Component, createRef, type ComponentProps, type VNode } from 'preact';
import { Screen } from './Screen';

type Props = ComponentProps<typeof Screen>;

export class DetachedScreen extends Component<Props> {
  private readonly follower = createRef<Follower>();

  override shouldComponentUpdate(): boolean {
    this.follower.current?.forceUpdate();
    return false;
  }

  render(): VNode {
    return <Follower ref={this.follower} latest={() => this.props} />;
  }
}

class Follower extends Component<{ latest: () => Props }> {
  render(): VNode {
    return <Screen {...this.props.latest()} />;
  }
}
