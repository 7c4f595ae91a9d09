import { java } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import type { Runnable } from '../../../java/runtime/lang/runnable';
import { frameClock } from '../../system/frame-clock';
import { postToMain, removeFromMain } from '../../system/main-thread';
import { tracedPost } from '../../system/post-tracing';
import type { ViewTree } from '../view-tree';
import { ViewNode } from './view-node';

interface HeldWork {
  readonly run: () => void;
  readonly delay: number;
  readonly token: unknown;
}

/** The layer of View that posts work to the main thread. A view that is not attached holds it until it is. */
export class ViewPosting extends ViewNode {
  private heldWork: HeldWork[] | undefined;

  /** For framework code. The work can be removed by its `token`. */
  postWork(run: () => void, delay = 0, token: unknown = run): void {
    if (this.tree) postToMain(run, { delay, token });
    else (this.heldWork ??= []).push({ run, delay, token });
  }

  /** As `postWork`, but at the start of a frame. */
  postFrameWork(run: () => void, delay = 0, token: unknown = run): void {
    if (this.tree) frameClock().post('animation', run, { delay, token });
    else this.postWork(run, delay, token);
  }

  @java('public boolean removeCallbacks(Runnable action)')
  removeCallbacks(token: unknown): boolean {
    if (token === null) return true;
    if (this.tree) {
      removeFromMain(token);
      frameClock().remove(token);
    }
    this.heldWork = this.heldWork?.filter((work) => work.token !== token);
    return true;
  }

  @java('public boolean post(Runnable action)')
  post(action: Runnable | null): boolean {
    return this.postDelayed(action, 0n);
  }

  @java('public boolean postDelayed(Runnable action, long delayMillis)')
  postDelayed(action: Runnable | null, delayMillis: bigint): boolean {
    const delay = Number(delayMillis);
    const run = tracedPost('View.post', () => action?.run(), { delay });
    this.postWork(run, delay, action);
    return true;
  }

  @java('public void postOnAnimation(Runnable action)')
  @java('public void postOnAnimationDelayed(Runnable action, long delayMillis)')
  postOnAnimation(action: Runnable | null, delayMillis = 0n): void {
    this.postFrameWork(() => requireNonNull(action).run(), Number(delayMillis), action);
  }

  override attachToTree(tree: ViewTree): void {
    for (const { run, delay, token } of this.heldWork ?? []) postToMain(run, { delay, token });
    this.heldWork = undefined;
    super.attachToTree(tree);
  }
}
