import { java, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Parcel } from '../os/parcel';
import type { Parcelable } from '../os/parcelable';

/** What a view keeps across a rotation. Each subclass wraps the state of the class that it extends. */
@javaClass('public static class android.view.View$BaseSavedState implements Parcelable')
export class BaseSavedState extends JavaObject {
  constructor(private superState: Parcelable | null = null) {
    super();
  }

  @java('public BaseSavedState(Parcelable superState)')
  init(superState: Parcelable | null): void {
    this.superState = superState;
  }

  @java('public final Parcelable getSuperState()')
  getSuperState(): Parcelable | null {
    return this.superState;
  }

  /** Saved state stays in memory here, so no parcel is ever read back. */
  @java('public BaseSavedState(Parcel source)')
  initFromParcel(_source: Parcel | null): void {}

  @java('public int describeContents()')
  describeContents(): number {
    return 0;
  }

  @java('public void writeToParcel(Parcel out, int flags)')
  writeToParcel(_out: Parcel | null, _flags: number): void {}
}

/** The saved state of a widget that keeps one value. */
export class SavedValue<Value> extends BaseSavedState {
  constructor(
    superState: Parcelable | null,
    readonly value: Value,
  ) {
    super(superState);
  }
}
