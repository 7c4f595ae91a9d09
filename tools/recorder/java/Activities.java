package recorder;

import android.app.Activity;
import android.app.Application;
import android.app.Instrumentation;
import android.content.ActivityNotFoundException;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.Parcel;
import android.view.View;
import android.view.WindowManager;
import android.view.WindowManagerGlobal;
import androidx.test.platform.app.InstrumentationRegistry;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.Shadows;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowActivity.IntentForResult;
import org.robolectric.shadows.ShadowViewRootImpl;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/**
 * The back stack. A phone keeps it in a system process, so the order of lifecycle calls here
 * follows the documentation.
 */
final class Activities {
  private record Entry(Activity activity, int requestCode) {}

  private static final int NO_REQUEST = -1;

  private final Application application = RuntimeEnvironment.getApplication();
  private final Instrumentation instrumentation = InstrumentationRegistry.getInstrumentation();
  private final Deque<Entry> stack = new ArrayDeque<>();

  Activity top() {
    return stack.isEmpty() ? null : stack.peek().activity();
  }

  void launch() {
    open(
        application.getPackageManager().getLaunchIntentForPackage(application.getPackageName()),
        NO_REQUEST,
        null,
        null);
    Clock.whenIdle(this::followRequests);
  }

  void rotate() {
    Entry old = stack.pop();
    boolean upright =
        application.getResources().getConfiguration().orientation
            == Configuration.ORIENTATION_PORTRAIT;
    ReflectionHelpers.setField(old.activity(), "mChangingConfigurations", true);
    instrumentation.callActivityOnPause(old.activity());
    Bundle state = stopAndSave(old.activity());
    Object retained = call(old.activity(), "retainNonConfigurationInstances");
    destroy(old.activity());
    RuntimeEnvironment.setQualifiers(upright ? "+land" : "+port");
    stack.forEach(lower -> fitToScreen(lower.activity()));
    open(old.activity().getIntent(), old.requestCode(), state, retained);
  }

  /** A phone's window manager resizes every window. Robolectric leaves that to its caller. */
  private static void fitToScreen(Activity activity) {
    ShadowViewRootImpl root = Shadow.extract(activity.getWindow().getDecorView().getParent());
    root.callDispatchResized();
  }

  private void followRequests() {
    if (stack.isEmpty()) return;
    Activity current = top();
    IntentForResult request = Shadows.shadowOf(current).getNextStartedActivityForResult();
    if (request != null) {
      start(current, request);
    } else if (current.isFinishing()) {
      finish();
    }
  }

  private void start(Activity from, IntentForResult request) {
    if (request.intent.getComponent() == null) {
      Transcript.line("intent " + request.intent.getAction());
      return;
    }
    instrumentation.callActivityOnPause(from);
    if (from.isFinishing()) stack.pop();
    open(copyOf(request.intent), request.requestCode, null, null);
    if (from.isFinishing()) {
      stopAndDestroy(from);
    } else if (!top().getWindow().isFloating()) {
      stopAndSave(from);
    }
  }

  private void finish() {
    Entry done = stack.pop();
    instrumentation.callActivityOnPause(done.activity());
    if (top() != null) {
      call(top(), "performRestart", true);
      if (done.requestCode() >= 0) {
        var result = Shadows.shadowOf(done.activity());
        Shadows.shadowOf(top())
            .callOnActivityResult(
                done.requestCode(), result.getResultCode(), result.getResultIntent());
      }
      resume(top());
    }
    stopAndDestroy(done.activity());
  }

  private void open(Intent intent, int requestCode, Bundle state, Object retained) {
    try {
      application.getPackageManager().getActivityInfo(intent.getComponent(), 0);
    } catch (PackageManager.NameNotFoundException missing) {
      throw new ActivityNotFoundException();
    }
    Class<?> type =
        ReflectionHelpers.loadClass(Real.appLoader(), intent.getComponent().getClassName());
    Activity activity =
        ActivityController.of((Activity) ReflectionHelpers.callConstructor(type), intent).get();
    ReflectionHelpers.setField(activity, "mLastNonConfigurationInstances", retained);
    stack.push(new Entry(activity, requestCode));
    instrumentation.callActivityOnCreate(activity, state);
    call(activity, "performStart", "start");
    if (state != null) instrumentation.callActivityOnRestoreInstanceState(activity, state);
    instrumentation.callActivityOnPostCreate(activity, state);
    resume(activity);
  }

  private void resume(Activity activity) {
    call(activity, "performResume", true, "resume");
    activity.getWindow().getAttributes().type = WindowManager.LayoutParams.TYPE_BASE_APPLICATION;
    ReflectionHelpers.setField(activity, "mDecor", activity.getWindow().getDecorView());
    call(activity, "makeVisible");
  }

  private Bundle stopAndSave(Activity activity) {
    Bundle state = new Bundle();
    call(activity, "performStop", false, "stop");
    instrumentation.callActivityOnSaveInstanceState(activity, state);
    activity.getWindow().getDecorView().setVisibility(View.INVISIBLE);
    return state;
  }

  private void stopAndDestroy(Activity activity) {
    call(activity, "performStop", false, "stop");
    destroy(activity);
  }

  private void destroy(Activity activity) {
    instrumentation.callActivityOnDestroy(activity);
    activity.getWindowManager().removeViewImmediate(activity.getWindow().getDecorView());
    WindowManagerGlobal.getInstance()
        .closeAll(activity.getActivityToken(), activity.getClass().getName(), "Activity");
  }

  /** An intent crosses a process boundary on a phone, so its extras arrive as copies. */
  private static Intent copyOf(Intent intent) {
    Parcel parcel = Parcel.obtain();
    intent.writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    Intent copy = Intent.CREATOR.createFromParcel(parcel);
    copy.setExtrasClassLoader(Real.appLoader());
    return copy;
  }

  private static Object call(Activity activity, String method, Object... arguments) {
    ClassParameter<?>[] parameters =
        Arrays.stream(arguments).map(Activities::asParameter).toArray(ClassParameter<?>[]::new);
    return ReflectionHelpers.callInstanceMethod(Activity.class, activity, method, parameters);
  }

  private static ClassParameter<?> asParameter(Object argument) {
    if (argument instanceof Boolean flag) return ClassParameter.from(boolean.class, flag);
    return ClassParameter.from(String.class, (String) argument);
  }
}
