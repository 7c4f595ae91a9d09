import { addsTo, java, javaClass } from '../../../java/runtime/core/declare';
import { requireNonNull } from '../../../java/runtime/core/nulls';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Bundle } from '../../os/bundle';
import { CompatFragmentManager } from '../fragment/managers';
import { LifeState, type Lifecycle, type Owner } from './lifecycle';

@javaClass('public interface androidx.fragment.app.FragmentResultListener', {
  abstract: { onFragmentResult: 'void onFragmentResult(String requestKey, Bundle result)' },
})
export abstract class FragmentResultListener extends JavaObject {
  abstract onFragmentResult(key: string, result: Bundle): void;
}

/** A result waits here until there is a listener whose owner is started. */
class Mailbox {
  result: Bundle | undefined;
  receiver: { readonly lifecycle: Lifecycle; readonly listener: FragmentResultListener } | undefined;

  constructor(private readonly key: string) {}

  deliver(): void {
    const { result, receiver } = this;
    if (!result || !receiver?.lifecycle.getCurrentState().isAtLeast(LifeState.STARTED)) return;
    this.result = undefined;
    receiver.listener.onFragmentResult(this.key, result);
  }
}

const mailboxes = new WeakMap<CompatFragmentManager, Map<string, Mailbox>>();

function mailboxOf(manager: CompatFragmentManager, key: string): Mailbox {
  const byKey = mailboxes.get(manager) ?? new Map<string, Mailbox>();
  const mailbox = byKey.get(key) ?? new Mailbox(key);
  mailboxes.set(manager, byKey.set(key, mailbox));
  return mailbox;
}

@addsTo(CompatFragmentManager)
export class ResultManager extends CompatFragmentManager {
  @java('public final void setFragmentResult(String requestKey, Bundle result)')
  setFragmentResult(key: string, result: Bundle): void {
    Object.assign(mailboxOf(this, key), { result }).deliver();
  }

  @java(
    'public final void setFragmentResultListener(String key, LifecycleOwner owner, FragmentResultListener listener)',
  )
  setFragmentResultListener(key: string, owner: Owner | null, listener: FragmentResultListener): void {
    const mailbox = mailboxOf(this, key);
    const lifecycle = requireNonNull(owner).getLifecycle();
    mailbox.receiver = { lifecycle, listener };
    lifecycle.whileAtLeast(LifeState.STARTED, () => mailbox.deliver());
  }
}
