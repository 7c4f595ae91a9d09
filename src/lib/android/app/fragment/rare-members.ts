import { addsTo, java } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import type { CharSequenceValue } from '../../../java/runtime/lang/char-sequence';
import { CompatFragment, Fragment, PlatformFragment } from './fragment';
import type { Intent } from '../../content/intent';

/** Above the codes of an activity and of its launchers. */
const FIRST_FRAGMENT_CODE = 0x20000;

@addsTo(PlatformFragment)
@addsTo(CompatFragment)
export class FragmentMembers extends Fragment {
  @java('public void setTargetFragment(Fragment fragment, int requestCode)')
  setTargetFragment(fragment: Fragment | null, requestCode: number): void {
    this.target = { fragment, requestCode };
  }

  @java('public final Fragment getTargetFragment()')
  getTargetFragment(): Fragment | null {
    return this.target.fragment;
  }

  @java('public final int getTargetRequestCode()')
  getTargetRequestCode(): number {
    return this.target.requestCode;
  }

  @java('public final boolean isInLayout()')
  isInLayout(): boolean {
    return this.record?.isFromLayout ?? false;
  }

  @java('public final boolean isRemoving()')
  isRemoving(): boolean {
    return this.record?.isAdded === false;
  }

  @java('public void setRetainInstance(boolean retain)')
  setRetainInstance(retains: boolean): void {
    if (retains) noEffect('Fragment.setRetainInstance');
  }

  @java('public final CharSequence getText(int id)')
  getText(id: number): CharSequenceValue {
    return this.getResources().getText(id);
  }
}

@addsTo(PlatformFragment)
export class PlatformFragmentMembers extends Fragment {
  /** The result comes straight to the fragment, and its activity hears nothing. */
  @java('public void startActivityForResult(Intent intent, int requestCode)')
  startActivityForResult(intent: Intent, requestCode: number): void {
    const activity = this.attachedActivity();
    const ownCode = FIRST_FRAGMENT_CODE + activity.resultRoutes.size;
    activity.resultRoutes.set(ownCode, (code, data) => this.onActivityResult(requestCode, code, data));
    activity.startActivityForResult(intent, ownCode);
  }
}
