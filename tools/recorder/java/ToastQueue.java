package recorder;

import android.app.INotificationManager;
import android.view.View;
import android.widget.Toast;
import java.lang.ref.Reference;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.robolectric.util.ReflectionHelpers;

/** Stands where the system's toast queue would, and writes down what the app asks of it. */
final class ToastQueue implements InvocationHandler {
  private static final int CONTENT_ARGUMENT = 2;
  private static final int DURATION_ARGUMENT = 3;

  static void install() {
    Class<?>[] interfaces = {INotificationManager.class};
    Object service =
        Proxy.newProxyInstance(ToastQueue.class.getClassLoader(), interfaces, new ToastQueue());
    ReflectionHelpers.setStaticField(Toast.class, "sService", service);
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) {
    switch (method.getName()) {
      case "enqueueTextToast" ->
          show(arguments, Transcript.quote((CharSequence) arguments[CONTENT_ARGUMENT]));
      case "enqueueToast" ->
          show(arguments, "custom" + Screen.texts(customView(arguments[CONTENT_ARGUMENT])));
      case "cancelToast" -> Transcript.line("toast cancelled");
      default -> throw new UnsupportedOperationException(method.getName());
    }
    return null;
  }

  private static void show(Object[] arguments, String content) {
    String length = arguments[DURATION_ARGUMENT].equals(Toast.LENGTH_LONG) ? "long" : "short";
    Transcript.line("toast " + length + " " + content);
  }

  private static View customView(Object notification) {
    Object view = ReflectionHelpers.getField(notification, "mNextView");
    return (View) (view instanceof Reference<?> reference ? reference.get() : view);
  }
}
