// Writes what is on the screen as text, leaving out the views that Android wraps around the app's own.
import { Window } from '../../android/app/window/window';
import { builtInId } from '../../android/r';
import { childrenOf, firstOfType, firstWithId, textsIn, visibleViews } from '../../android/system/view-search';
import type { WindowRoot } from '../../android/system/window-root';
import { windowStack } from '../../android/system/window-stack';
import type { View } from '../../android/view/view';
import { AbsListView } from '../../android/widget/lists/abs-list-view';
import { ProgressBar } from '../../android/widget/progress-bar';
import { typeInfoOf, typeInfo } from '../../java/runtime/core/type-info';
import { quoted, quotedList } from './transcript';
import { boundsOf, DIALOG_LIST_ID, hidesChildren, isToolbar, nameOf, stateOf, valueOf } from './view-text';

const INDENT = '  ';
const BUTTON_IDS = ['button1', 'button2', 'button3'];

export class ScreenPrinter {
  /** A row view keeps its number for the whole transcript, which is how recycling shows. */
  private readonly rowNumbers = new Map<View, number>();
  private lines: string[] = [];
  private withBounds = false;

  print(withBounds: boolean): string[] {
    const windows = windowStack().showing.filter((window) => window.takesInput);
    this.lines = windows.length === 0 ? ['closed'] : [];
    this.withBounds = withBounds;
    for (const window of windows) {
      if (window.settings.kind === 'activity') this.printActivity(window);
      else if (window.settings.kind === 'dialog') this.printDialog(window);
      else this.lines.push(`popup${textsOf(window.view)}`);
    }
    return this.lines;
  }

  private printActivity({ view, settings }: WindowRoot): void {
    const title = visibleViews(view).find(isToolbar)?.getTitle() ?? null;
    const name = typeInfoOf(settings.source!).simpleName;
    this.lines.push(title === null ? `activity ${name}` : `activity ${name} ${quoted(String(title))}`);
    this.printChildren(view.findViewById(Window.ID_ANDROID_CONTENT));
  }

  /** An alert dialog is known by the ids that Android's own layout has. */
  private printDialog({ view, settings }: WindowRoot): void {
    const isAlert = firstWithId(view, 'parentPanel') !== undefined;
    const title = firstWithId(view, isAlert ? 'alertTitle' : 'title');
    this.lines.push('dialog');
    if (title && (isAlert || title.getId() === builtInId('android:id/title')))
      this.lines.push(`  title${textsOf(title)}`);
    if (!isAlert) return this.printChildren(view.findViewById(Window.ID_ANDROID_CONTENT));

    const messages = visibleViews(view).filter((each) => each.getId() === builtInId('android:id/message'));
    for (const message of messages) this.lines.push(`  message${textsOf(message)}`);
    const list = firstWithId(view, DIALOG_LIST_ID);
    if (list) this.printView(list, INDENT);
    const bar = isProgressDialog(settings.source!) && firstOfType(view, ProgressBar);
    if (bar) this.lines.push(`  ProgressBar${valueOf(bar)}`);
    else this.printChildren(firstWithId(view, 'custom'));
    this.printButtons(view);
  }

  private printButtons(window: View): void {
    const buttons = BUTTON_IDS.flatMap((name) => window.findViewById(builtInId(`android:id/${name}`)) ?? [])
      .filter((button) => button.isShown())
      .sort((first, second) => first.getBottom() - second.getBottom() || first.getLeft() - second.getLeft())
      .map((button) => textsOf(button) + (button.isEnabled() ? '' : ' disabled'));
    if (buttons.length > 0) this.lines.push(`  buttons${buttons.join('')}`);
  }

  private printChildren(parent: View | null | undefined, indent = INDENT): void {
    for (const child of parent ? childrenOf(parent) : []) this.printView(child, indent);
  }

  private printView(view: View, indent: string, label = ''): void {
    const head = indent + label + nameOf(view);
    if (!view.isVisible) {
      this.lines.push(`${head} ${view.isGone ? 'gone' : 'invisible'}`);
      return;
    }
    this.lines.push(head + valueOf(view) + stateOf(view) + (this.withBounds ? boundsOf(view) : ''));
    if (view instanceof AbsListView) this.printRows(view, indent + INDENT);
    else if (!hidesChildren(view)) this.printChildren(view, indent + INDENT);
  }

  private printRows(list: AbsListView, indent: string): void {
    list.children.forEach((row, index) => {
      if (!this.rowNumbers.has(row)) this.rowNumbers.set(row, this.rowNumbers.size + 1);
      this.printView(row, indent, `${list.getFirstVisiblePosition() + index}: v${this.rowNumbers.get(row)} `);
    });
  }
}

function textsOf(view: View): string {
  return quotedList(textsIn(view));
}

function isProgressDialog(dialog: object): boolean {
  return [...typeInfoOf(dialog).supertypes].some((type) => typeInfo(type).binaryName === 'android.app.ProgressDialog');
}
