import { constant, javaClass } from '../../java/runtime/core/declare';
import { JavaObject } from '../../java/runtime/lang/object';

@javaClass('public class android.view.inputmethod.EditorInfo implements InputType, Parcelable')
export class EditorInfo extends JavaObject {
  @constant static readonly IME_NULL: number = 0;
  @constant static readonly IME_MASK_ACTION: number = 0xff;
  @constant static readonly IME_ACTION_UNSPECIFIED: number = 0;
  @constant static readonly IME_ACTION_NONE: number = 1;
  @constant static readonly IME_ACTION_GO: number = 2;
  @constant static readonly IME_ACTION_SEARCH: number = 3;
  @constant static readonly IME_ACTION_SEND: number = 4;
  @constant static readonly IME_ACTION_NEXT: number = 5;
  @constant static readonly IME_ACTION_DONE: number = 6;
  @constant static readonly IME_ACTION_PREVIOUS: number = 7;
}
