package recorder;

import android.content.res.Resources;
import android.graphics.Rect;
import android.view.View;
import android.view.ViewGroup;
import android.view.WindowManager;
import android.view.inspector.WindowInspector;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ways to look through the windows and their views. */
final class Views {
  private Views() {}

  /**
   * The visible windows from the bottom up. A dialog lies above its activity, even when it was
   * added first.
   */
  static List<View> windows() {
    List<View> all =
        WindowInspector.getGlobalWindowViews().stream()
            .filter(View::isShown)
            .filter(Views::takesInput)
            .toList();
    return all.stream().sorted(Comparator.comparing(window -> !isActivity(window))).toList();
  }

  /** False for the bubble of setError, and for text handles. */
  private static boolean takesInput(View window) {
    return (((WindowManager.LayoutParams) window.getLayoutParams()).flags
            & WindowManager.LayoutParams.FLAG_NOT_FOCUSABLE)
        == 0;
  }

  static boolean isActivity(View window) {
    return ((WindowManager.LayoutParams) window.getLayoutParams()).type
        == WindowManager.LayoutParams.TYPE_BASE_APPLICATION;
  }

  static Stream<View> children(View view) {
    return view instanceof ViewGroup group
        ? IntStream.range(0, group.getChildCount()).mapToObj(group::getChildAt)
        : Stream.empty();
  }

  /** The view and all that is visible under it, parents first. */
  static Stream<View> visible(View view) {
    if (view.getVisibility() != View.VISIBLE) return Stream.empty();
    return Stream.concat(Stream.of(view), children(view).flatMap(Views::visible));
  }

  static <T> Optional<T> first(View root, Class<T> type) {
    return visible(root).filter(type::isInstance).map(type::cast).findFirst();
  }

  static Optional<View> withId(View root, String name) {
    return visible(root).filter(view -> name.equals(idName(view))).findFirst();
  }

  static String idName(View view) {
    try {
      return view.getId() == View.NO_ID
          ? null
          : view.getResources().getResourceEntryName(view.getId());
    } catch (Resources.NotFoundException generated) {
      return null;
    }
  }

  /** The part of a view that its parents do not cut off, in window coordinates. */
  static Rect shownPart(View view) {
    int[] corner = new int[2];
    view.getLocationInWindow(corner);
    Rect rect =
        new Rect(corner[0], corner[1], corner[0] + view.getWidth(), corner[1] + view.getHeight());
    if (view.getParent() instanceof View parent && !rect.intersect(shownPart(parent))) {
      rect.setEmpty();
    }
    return rect;
  }
}
