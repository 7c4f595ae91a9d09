package recorder;

import android.graphics.Rect;
import android.os.SystemClock;
import android.view.InputDevice;
import android.view.KeyEvent;
import android.view.Menu;
import android.view.MenuItem;
import android.view.MotionEvent;
import android.view.View;
import android.widget.AbsListView;
import android.widget.DatePicker;
import android.widget.EditText;
import android.widget.TextView;
import android.widget.TimePicker;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.robolectric.util.ReflectionHelpers;

/** Plays the steps that docs/conformance.md lists, on the top window. */
final class Steps {
  /** A step that cannot be played, such as a tap on something that is not there. */
  static final class Stuck extends RuntimeException {
    Stuck(String step) {
      super(step);
    }
  }

  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");
  private static final Rect OUTSIDE = new Rect(-101, -101, -99, -99);
  private static final int KEYSTROKE_MILLIS = 2 * Clock.FRAME_MILLIS;
  private static final int TAP_MILLIS = 50;
  private static final int HOLD_MILLIS = 800;
  private static final int PIXELS_PER_FRAME = 20;
  private static final int RESTING_FRAMES = 25;

  private final Activities activities;
  private final Screen screen = new Screen();
  private String step;
  private Deque<String> words;
  private long downTime;

  Steps(Activities activities) {
    this.activities = activities;
  }

  void play(String line) {
    Transcript.line("> " + line);
    step = line;
    words = new ArrayDeque<>(WORD.matcher(line).results().map(MatchResult::group).toList());
    String verb = words.pop();
    switch (verb) {
      case "screen", "bounds" -> screen.print(verb.equals("bounds"));
      case "wait" -> Clock.advance(number());
      default -> {
        act(verb);
        Clock.settle();
      }
    }
  }

  private void act(String verb) {
    switch (verb) {
      case "tap" -> press(Views.shownPart(target()), TAP_MILLIS);
      case "hold" -> press(Views.shownPart(target()), HOLD_MILLIS);
      case "outside" -> press(OUTSIDE, TAP_MILLIS);
      case "scroll" -> scroll(list());
      case "drag" -> drag(list());
      case "type" -> type((EditText) target());
      case "erase" -> erase((EditText) target());
      case "pick" -> pick(words.pop());
      case "menu" -> chooseFromMenu(text());
      case "back" -> back();
      case "rotate" -> activities.rotate();
      default -> throw new Stuck(step);
    }
  }

  private View window() {
    List<View> windows = Views.windows();
    if (windows.isEmpty()) throw new Stuck(step);
    return windows.get(windows.size() - 1);
  }

  private AbsListView list() {
    return (AbsListView)
        (words.peek().startsWith("#") ? target() : found(Views.first(window(), AbsListView.class)));
  }

  /**
   * Reads `"text"`, or a path of `#id` and `row N` in which each part is looked for inside the one
   * before.
   */
  private View target() {
    View view = window();
    if (words.peek().startsWith("\"")) {
      String text = text();
      return found(
          Views.visible(view)
              .filter(each -> each instanceof TextView label && text.contentEquals(label.getText()))
              .findFirst());
    }
    while (!words.isEmpty() && words.peek().matches("#.*|row")) {
      String word = words.pop();
      if (word.equals("row")) {
        AbsListView list = found(Views.first(view, AbsListView.class));
        view =
            found(Optional.ofNullable(list.getChildAt(number() - list.getFirstVisiblePosition())));
      } else {
        view = found(Views.withId(view, word.substring(1)));
      }
    }
    return view;
  }

  private void press(Rect area, int millis) {
    if (area.isEmpty()) throw new Stuck(step);
    View window = window();
    touch(window, MotionEvent.ACTION_DOWN, area.centerX(), area.centerY());
    Clock.advance(millis);
    touch(window, MotionEvent.ACTION_UP, area.centerX(), area.centerY());
  }

  private void scroll(AbsListView list) {
    int left = number();
    int stride = "by".equals(words.poll()) ? number() : PIXELS_PER_FRAME;
    while (left != 0) {
      int move = Integer.signum(left) * Math.min(stride, Math.abs(left));
      list.scrollListBy(move);
      left -= move;
      Clock.advance(Clock.FRAME_MILLIS);
    }
  }

  private void drag(AbsListView list) {
    int distance = number();
    View window = window();
    Rect area = Views.shownPart(list);
    int y = area.centerY();
    touch(window, MotionEvent.ACTION_DOWN, area.centerX(), y);
    for (int end = y - distance; y != end; ) {
      Clock.advance(Clock.FRAME_MILLIS);
      y -= Integer.signum(distance) * Math.min(PIXELS_PER_FRAME, Math.abs(y - end));
      touch(window, MotionEvent.ACTION_MOVE, area.centerX(), y);
    }
    for (int frame = 0; frame < RESTING_FRAMES; frame++) {
      Clock.advance(Clock.FRAME_MILLIS);
      touch(window, MotionEvent.ACTION_MOVE, area.centerX(), y);
    }
    touch(window, MotionEvent.ACTION_UP, area.centerX(), y);
  }

  private void touch(View window, int action, int x, int y) {
    if (action == MotionEvent.ACTION_DOWN) downTime = SystemClock.uptimeMillis();
    MotionEvent event = MotionEvent.obtain(downTime, SystemClock.uptimeMillis(), action, x, y, 0);
    event.setSource(InputDevice.SOURCE_TOUCHSCREEN);
    window.dispatchTouchEvent(event);
  }

  private void type(EditText field) {
    for (char letter : text().toCharArray()) {
      field.getText().append(letter);
      Clock.advance(KEYSTROKE_MILLIS);
    }
  }

  private void erase(EditText field) {
    for (int left = Math.min(number(), field.length()); left > 0; left--) {
      field.getText().delete(field.length() - 1, field.length());
      Clock.advance(KEYSTROKE_MILLIS);
    }
  }

  private void pick(String value) {
    int[] parts =
        Pattern.compile("[-:]").splitAsStream(value).mapToInt(Integer::parseInt).toArray();
    if (parts.length == 3) {
      found(Views.first(window(), DatePicker.class)).updateDate(parts[0], parts[1] - 1, parts[2]);
    } else {
      TimePicker picker = found(Views.first(window(), TimePicker.class));
      picker.setHour(parts[0]);
      picker.setMinute(parts[1]);
    }
  }

  private void chooseFromMenu(String title) {
    Menu menu = ReflectionHelpers.callInstanceMethod(found(Screen.toolbar(window())), "getMenu");
    MenuItem item =
        found(
            IntStream.range(0, menu.size())
                .mapToObj(menu::getItem)
                .filter(each -> title.contentEquals(each.getTitle()))
                .findFirst());
    menu.performIdentifierAction(item.getItemId(), 0);
  }

  private void back() {
    View window = window();
    window.dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_DOWN, KeyEvent.KEYCODE_BACK));
    window.dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_UP, KeyEvent.KEYCODE_BACK));
  }

  private int number() {
    return Integer.parseInt(words.pop());
  }

  private String text() {
    return words.pop().replace("\"", "");
  }

  private <T> T found(Optional<T> value) {
    return value.orElseThrow(() -> new Stuck(step));
  }
}
