import type { CrashCause } from './cause';

/** Activities, fragments, dialogs and toasts. */
export const WINDOW_CAUSES: readonly CrashCause[] = [
  {
    pattern: /^BadTokenException: .*token null/,
    text: 'A dialog belongs to an activity, and this one was given the application’s context. Pass the activity, such as MainActivity.this.',
    lesson: 'alert-dialog',
    clinic: 'dialog-application-context',
  },
  {
    pattern: /^BadTokenException/,
    text: 'The dialog’s activity was gone by the time of show(). After slow work, check isFinishing() and isDestroyed() first.',
  },
  {
    pattern: /not attached to window manager/,
    text: 'The dialog’s window went away with its activity, as happens when the phone is turned, and dismiss() came later. Dismiss it in onDestroy, or use a DialogFragment.',
    lesson: 'dialog-fragment',
    clinic: 'dialog-lost-on-rotation',
  },
  {
    // This is no crash, but people find it in Logcat and paste it into the clinic.
    pattern: /has leaked window/,
    text: 'A dialog was still open when its activity was destroyed, as happens when the phone is turned. Use a DialogFragment.',
    lesson: 'dialog-fragment',
    clinic: 'dialog-lost-on-rotation',
  },
  {
    pattern: /could not find Fragment constructor|Unable to instantiate fragment/,
    text: 'Android makes a fragment again after a rotation, and needs a public constructor with no parameters for that. Pass values with setArguments.',
    lesson: 'dialog-fragment',
    clinic: 'fragment-constructor',
  },
  {
    pattern: /must be a public static class to be/,
    text: 'Android must be able to make this fragment by itself. Make its class public, and static if it is inside another.',
    lesson: 'dialog-fragment',
    clinic: 'fragment-constructor',
  },
  {
    pattern: /Fragment already added: (\w+)/,
    text: 'This $1 has been added already. Make a new one for each show(), or check isAdded() first.',
    lesson: 'dialog-fragment',
  },
  {
    pattern: /Can not perform this action after onSaveInstanceState/,
    text: 'A fragment was shown or removed after the activity had saved its state, so the change would be lost. Wait until the activity is in front again.',
  },
  {
    pattern: /Fragment .* not attached to/,
    text: 'The fragment has no activity at this moment: it is too early, or it has been removed. Check isAdded() before you use its context.',
  },
  {
    pattern: /No view found for id .* for fragment/,
    text: 'The fragment is to go into a container that is not in the activity’s layout. Check the id that you gave to add or replace.',
  },
  {
    pattern: /^NullPointerException: .* interface method '\S+ (?!android|java)\S*?(\w*(?:Listener|Callback))\.(\w+)/,
    text: '$2 was called on a null $1. In a fragment, a listener in a field is lost when the phone is turned: take it from the activity in onAttach.',
    lesson: 'dialog-fragment',
    clinic: 'listener-lost-on-rotation',
  },
  {
    pattern: /requestFeature\(\) must be called before adding content/,
    text: 'A window’s features are fixed once it has content. Call requestWindowFeature before setContentView.',
    lesson: 'custom-dialogs',
  },
  {
    pattern: /You must either set a text or a view/,
    text: 'This toast has nothing to show. Make it with Toast.makeText, or call setView before show().',
    lesson: 'toasts',
  },
  {
    pattern: /Text provided for custom toast/,
    text: 'A toast has a text or a view of its own, never both. To change a custom toast’s words, set them on the TextView inside it.',
    lesson: 'toasts',
  },
  {
    pattern: /^SuperNotCalledException: .*super\.(\w+)/,
    text: 'Android has work of its own to do in $1. Begin your override with a call to super.$1.',
  },
  {
    pattern: /You need to use a Theme\.AppCompat theme/,
    text: 'AppCompat classes need an AppCompat or Material Components theme. Change the parent of the app’s theme. For a dialog, also pass the activity, not the application’s context.',
    lesson: 'alert-dialog',
    clinic: 'dialog-application-context',
  },
  {
    pattern: /requires your app theme to be|requires a value for the \S+ attribute to be set in your app theme/,
    text: 'Material components take their colours from a Material theme. Give the app’s theme a Theme.MaterialComponents parent, and pass the activity as the context.',
  },
  {
    pattern: /already has an action bar supplied by the window decor/,
    text: 'The theme gives this activity an action bar, and the Toolbar would be a second. Use a theme whose name ends in NoActionBar.',
  },
  {
    pattern: /Unable to find explicit activity class \{\S*?(\w+)\}/,
    text: 'Android starts only the activities that the manifest lists. Add an <activity> element for $1 to AndroidManifest.xml.',
  },
  {
    pattern: /startActivity\(\) from outside of an Activity/,
    text: 'startActivity was called on the application’s context. Call it on the activity, or give the adapter the activity as its context.',
  },
];
