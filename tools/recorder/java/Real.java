package recorder;

import android.app.LoadedApk;
import android.companion.virtual.VirtualDeviceManager;
import android.util.Log;
import android.view.ViewConfiguration;
import android.view.ViewRootImpl;
import android.widget.AbsListView;
import android.widget.AbsSpinner;
import android.widget.Adapter;
import android.widget.Filter;
import android.widget.Toast;
import java.util.Arrays;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowAdapterView;
import org.robolectric.shadows.ShadowContextImpl;
import org.robolectric.shadows.ShadowLoadedApk;
import org.robolectric.shadows.ShadowViewRootImpl;
import org.robolectric.util.ReflectionHelpers;

/** Robolectric swaps some classes for fakes. An empty shadow here puts Android's own code back. */
public final class Real {
  private Real() {}

  @Implements(AbsListView.class)
  public static class Lists extends ShadowAdapterView<Adapter> {}

  @Implements(AbsSpinner.class)
  public static class Spinners extends ShadowAdapterView<Adapter> {}

  @Implements(Filter.class)
  public static class Filters {}

  @Implements(Toast.class)
  public static class Toasts {}

  @Implements(ViewConfiguration.class)
  public static class TouchTimings {}

  @Implements(VirtualDeviceManager.class)
  public static class VirtualDevices {}

  /**
   * Out of touch mode a window would hand its first view the focus, which a phone in the hand does
   * not.
   */
  @Implements(value = ViewRootImpl.class, isInAndroidSdk = false)
  public static class Windows extends ShadowViewRootImpl {
    @Implementation
    protected boolean isInTouchMode() {
      return true;
    }
  }

  /** As on a phone, the app's classes have a loader of their own. */
  @Implements(value = LoadedApk.class, isInAndroidSdk = false)
  public static class Packages extends ShadowLoadedApk {
    @Implementation
    @Override
    public ClassLoader getClassLoader() {
      super.getClassLoader();
      return appLoader();
    }
  }

  @Implements(className = "android.app.ContextImpl")
  public static class Contexts extends ShadowContextImpl {
    @Implementation
    @Override
    protected ClassLoader getClassLoader() {
      return appLoader();
    }
  }

  /** Keeps the app's own log lines, and the report of a leaked window. */
  @Implements(Log.class)
  public static class Logs {
    private static final String LETTERS_BY_PRIORITY = "  VDIWEA";
    private static final String NOT_A_CALLER =
        "(recorder|java|jdk|org\\.robolectric|com\\.android\\.internal\\.util|android\\.util)\\..*";
    private static final int LONGEST_MESSAGE = 1 << 20;

    @Implementation
    protected static int println_native(int buffer, int priority, String tag, String message) {
      if (message == null) throw new NullPointerException("println needs a message");
      if (calledByApp()) {
        String firstLine = message.lines().findFirst().orElse("");
        Transcript.line(LETTERS_BY_PRIORITY.charAt(priority) + "/" + tag + ": " + firstLine);
      } else if (message.contains("android.view.WindowLeaked:")) {
        Transcript.line("leaked window");
      }
      return 1;
    }

    @Implementation
    protected static int logger_entry_max_payload_native() {
      return LONGEST_MESSAGE;
    }

    private static boolean calledByApp() {
      return Arrays.stream(new Throwable().getStackTrace())
          .map(StackTraceElement::getClassName)
          .filter(name -> !name.matches(NOT_A_CALLER))
          .findFirst()
          .filter(Transcript::isAppClass)
          .isPresent();
    }
  }

  static ClassLoader appLoader() {
    return Run.current().appLoader(Real.class.getClassLoader());
  }

  static void nameTheMainThread() {
    Thread.currentThread().setName("main");
    ReflectionHelpers.setField(Thread.currentThread().getThreadGroup(), "name", "main");
  }
}
