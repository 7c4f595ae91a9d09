// A clipboard of plain text. It belongs to the run, and is not the browser's.
import { addsTo, constant, java, javaClass } from '../../java/runtime/core/declare';
import { perRun } from '../../java/runtime/core/machine';
import { requireNonNull } from '../../java/runtime/core/nulls';
import type { CharSequenceValue } from '../../java/runtime/lang/char-sequence';
import { IndexOutOfBoundsException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { addService, Context } from '../content/context';

@javaClass('public static class android.content.ClipData$Item')
export class ClipItem extends JavaObject {
  constructor(private readonly text: CharSequenceValue | null = null) {
    super();
  }

  @java('public CharSequence getText()')
  getText(): CharSequenceValue | null {
    return this.text;
  }
}

@javaClass('public class android.content.ClipData implements Parcelable')
export class ClipData extends JavaObject {
  constructor(private readonly item = new ClipItem()) {
    super();
  }

  @java('public static ClipData newPlainText(CharSequence label, CharSequence text)')
  static newPlainText(_label: CharSequenceValue | null, text: CharSequenceValue | null): ClipData {
    return new ClipData(new ClipItem(text));
  }

  @java('public int getItemCount()')
  getItemCount(): number {
    return 1;
  }

  @java('public ClipData.Item getItemAt(int index)')
  getItemAt(index: number): ClipItem {
    if (index !== 0) throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length 1`);
    return this.item;
  }
}

@javaClass('public class android.content.ClipboardManager')
export class ClipboardManager extends JavaObject {
  private clip: ClipData | null = null;

  @java('public void setPrimaryClip(ClipData clip)')
  setPrimaryClip(clip: ClipData | null): void {
    this.clip = requireNonNull(clip);
  }

  @java('public ClipData getPrimaryClip()')
  getPrimaryClip(): ClipData | null {
    return this.clip;
  }

  @java('public boolean hasPrimaryClip()')
  hasPrimaryClip(): boolean {
    return this.clip !== null;
  }

  @java('public void setText(CharSequence text)')
  setText(text: CharSequenceValue | null): void {
    this.clip = ClipData.newPlainText(null, text);
  }
}

@addsTo(Context)
export abstract class ClipboardContext extends Context {
  @constant static readonly CLIPBOARD_SERVICE = 'clipboard';
}

addService(
  ClipboardContext.CLIPBOARD_SERVICE,
  'android.content.ClipboardManager',
  perRun(() => new ClipboardManager()),
);
