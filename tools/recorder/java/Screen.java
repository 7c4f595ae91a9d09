package recorder;

import static recorder.Transcript.quote;

import android.app.Activity;
import android.app.Dialog;
import android.app.ProgressDialog;
import android.content.ContextWrapper;
import android.graphics.drawable.ColorDrawable;
import android.view.View;
import android.widget.AbsListView;
import android.widget.Checkable;
import android.widget.DatePicker;
import android.widget.ImageView;
import android.widget.ProgressBar;
import android.widget.Spinner;
import android.widget.TextView;
import android.widget.TimePicker;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.robolectric.shadows.ShadowDialog;
import org.robolectric.util.ReflectionHelpers;

/**
 * Writes what is on screen as text, leaving out the views that Android wraps around the app's own.
 */
final class Screen {
  private final Map<View, Integer> rowNumbers = new IdentityHashMap<>();
  private final Photos photos = new Photos();
  private boolean withBounds;

  void print(boolean bounds) {
    withBounds = bounds;
    List<View> windows = Views.windows();
    if (windows.isEmpty()) {
      Transcript.line("closed");
    } else {
      photos.take(windows);
    }
    for (View window : windows) {
      Optional<Dialog> dialog =
          ShadowDialog.getShownDialogs().stream()
              .filter(each -> each.getWindow().peekDecorView() == window)
              .findFirst();
      if (Views.isActivity(window)) {
        printActivity(window);
      } else if (dialog.isPresent()) {
        printDialog(dialog.get(), window);
      } else {
        Transcript.line("popup" + texts(window));
      }
    }
  }

  static String texts(View root) {
    return Views.visible(root)
        .filter(view -> view instanceof TextView label && label.length() > 0)
        .map(view -> " " + quote(((TextView) view).getText()))
        .collect(Collectors.joining());
  }

  static Optional<View> toolbar(View window) {
    return Views.visible(window).filter(Screen::isToolbar).findFirst();
  }

  private static boolean isToolbar(View view) {
    return !Transcript.isAppClass(view.getClass().getName())
        && view.getClass().getName().endsWith("Toolbar");
  }

  private static String titleOf(View toolbar) {
    CharSequence title = ReflectionHelpers.callInstanceMethod(toolbar, "getTitle");
    return title == null ? "" : " " + quote(title);
  }

  private void printActivity(View window) {
    View content = window.findViewById(android.R.id.content);
    var context = content.getContext();
    while (!(context instanceof Activity)) context = ((ContextWrapper) context).getBaseContext();
    Transcript.line(
        "activity "
            + context.getClass().getSimpleName()
            + toolbar(window).map(Screen::titleOf).orElse(""));
    Views.children(content).forEach(child -> printView(child, "  ", ""));
  }

  private void printDialog(Dialog dialog, View window) {
    Transcript.line("dialog");
    Optional<View> alert = Views.withId(window, "parentPanel");
    Views.withId(window, alert.isPresent() ? "alertTitle" : "title")
        .filter(title -> alert.isPresent() || title.getId() == android.R.id.title)
        .ifPresent(title -> Transcript.line("  title" + texts(title)));
    if (alert.isEmpty()) {
      Views.children(window.findViewById(android.R.id.content))
          .forEach(child -> printView(child, "  ", ""));
      return;
    }
    Views.visible(window)
        .filter(view -> view.getId() == android.R.id.message)
        .forEach(view -> Transcript.line("  message" + texts(view)));
    Views.withId(window, "select_dialog_listview").ifPresent(list -> printView(list, "  ", ""));
    if (dialog instanceof ProgressDialog) {
      Views.first(window, ProgressBar.class)
          .ifPresent(bar -> Transcript.line("  ProgressBar" + value(bar)));
    } else {
      Views.withId(window, "custom").stream()
          .flatMap(Views::children)
          .forEach(child -> printView(child, "  ", ""));
    }
    printButtons(window);
  }

  private static void printButtons(View window) {
    String buttons =
        Stream.of(android.R.id.button1, android.R.id.button2, android.R.id.button3)
            .map(id -> window.<View>findViewById(id))
            .filter(button -> button != null && button.isShown())
            .sorted(Comparator.comparing(View::getBottom).thenComparing(View::getLeft))
            .map(button -> texts(button) + (button.isEnabled() ? "" : " disabled"))
            .collect(Collectors.joining());
    if (!buttons.isEmpty()) Transcript.line("  buttons" + buttons);
  }

  private void printView(View view, String indent, String label) {
    String id = Views.idName(view);
    boolean madeByAndroid =
        view instanceof DatePicker
            || view instanceof TimePicker
            || "select_dialog_listview".equals(id);
    String head = indent + label + typeName(view) + (id == null || madeByAndroid ? "" : " #" + id);
    if (view.getVisibility() != View.VISIBLE) {
      Transcript.line(head + (view.getVisibility() == View.GONE ? " gone" : " invisible"));
      return;
    }
    String bounds =
        String.format(
            " [%d,%d %dx%d]", view.getLeft(), view.getTop(), view.getWidth(), view.getHeight());
    Transcript.line(head + value(view) + state(view) + (withBounds ? bounds : ""));
    if (view instanceof AbsListView list) {
      printRows(list, indent + "  ");
    } else if (!madeByAndroid && !isToolbar(view) && !(view instanceof Spinner)) {
      Views.children(view).forEach(child -> printView(child, indent + "  ", ""));
    }
  }

  private void printRows(AbsListView list, String indent) {
    for (int index = 0; index < list.getChildCount(); index++) {
      View row = list.getChildAt(index);
      int position = list.getFirstVisiblePosition() + index;
      int number = rowNumbers.computeIfAbsent(row, unseen -> rowNumbers.size() + 1);
      printView(row, indent, position + ": v" + number + " ");
    }
  }

  /** The class that the app asked for, before AppCompat or Material swapped in a subclass. */
  private static String typeName(View view) {
    Class<?> type = view.getClass();
    while (type.isAnonymousClass() || isSubstitute(type)) type = type.getSuperclass();
    return type.getSimpleName();
  }

  private static boolean isSubstitute(Class<?> type) {
    return !Transcript.isAppClass(type.getName())
        && type.getSimpleName().matches("AppCompat.*|Material.*|RecycleListView");
  }

  private static String value(View view) {
    if (view instanceof TextView label) {
      return " "
          + quote(label.getText())
          + (label.getError() == null ? "" : " error=" + quote(label.getError()));
    }
    if (view instanceof AbsListView list) return " count=" + list.getCount();
    if (view instanceof Spinner spinner) {
      return spinner.getSelectedView() == null ? "" : texts(spinner.getSelectedView());
    }
    if (view instanceof ImageView image) return image.getDrawable() == null ? " empty" : "";
    if (view instanceof ProgressBar bar) {
      return bar.isIndeterminate()
          ? " indeterminate"
          : " " + bar.getProgress() + "/" + bar.getMax();
    }
    if (view instanceof DatePicker date) {
      return String.format(
          " %04d-%02d-%02d", date.getYear(), date.getMonth() + 1, date.getDayOfMonth());
    }
    if (view instanceof TimePicker time) {
      return String.format(" %02d:%02d", time.getHour(), time.getMinute());
    }
    return "";
  }

  private static String state(View view) {
    boolean isRow = view.getParent() instanceof AbsListView;
    return (view instanceof Checkable box && box.isChecked() ? " checked" : "")
        + (isRow && view.isActivated() ? " activated" : "")
        + (view.isEnabled() ? "" : " disabled")
        + (view.getBackground() instanceof ColorDrawable fill && fill.getAlpha() > 0
            ? String.format(" bg=#%08x", fill.getColor())
            : "");
  }
}
