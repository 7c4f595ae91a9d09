import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { noEffect } from '../../java/runtime/core/halt';
import { JavaObject } from '../../java/runtime/lang/object';

/** The phone has no soft keyboard of its own: the learner's real one does the typing. */
@javaClass('public final class android.view.inputmethod.InputMethodManager')
export class InputMethodManager extends JavaObject {
  @constant static readonly SHOW_IMPLICIT = 1;
  @constant static readonly SHOW_FORCED = 2;
  @constant static readonly HIDE_IMPLICIT_ONLY = 1;
  @constant static readonly HIDE_NOT_ALWAYS = 2;

  @java('public boolean showSoftInput(View view, int flags)')
  @java('public boolean hideSoftInputFromWindow(IBinder windowToken, int flags)')
  @java('public void toggleSoftInput(int showFlags, int hideFlags)')
  moveKeyboard(): boolean {
    noEffect('Showing or hiding the soft keyboard');
    return false;
  }
}
