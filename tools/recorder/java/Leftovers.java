package recorder;

import android.os.AsyncTask;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.robolectric.util.ReflectionHelpers;

/** Clears what an earlier app may have left behind, where Robolectric's own reset does not. */
final class Leftovers {
  /** Static caches that find one of the app's classes by its name alone: owner, then field. */
  private static final Map<String, String> CLASS_CACHES =
      Map.of(
          "android.app.Fragment", "sClassMap",
          "android.view.LayoutInflater", "sConstructorMap",
          "androidx.appcompat.app.AppCompatViewInflater", "sConstructorMap");

  private static Integer firstThreadNumber;
  private static Integer firstPoolNumber;

  private Leftovers() {}

  static void clear() {
    CLASS_CACHES.forEach(Leftovers::clearCache);
    restartThreadNames();
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
  }

  /** Lets idle threads go. A busy one stays, and the server then finds the JVM unfit. */
  static void emptyAsyncTaskPool() {
    var pool = (ThreadPoolExecutor) AsyncTask.THREAD_POOL_EXECUTOR;
    long keepAlive = pool.getKeepAliveTime(TimeUnit.NANOSECONDS);
    pool.setKeepAliveTime(1, TimeUnit.NANOSECONDS);
    pool.allowCoreThreadTimeOut(true);
    while (pool.getPoolSize() > pool.getActiveCount()) Thread.yield();
    pool.allowCoreThreadTimeOut(false);
    pool.setKeepAliveTime(keepAlive, TimeUnit.NANOSECONDS);
    ReflectionHelpers.<AtomicInteger>getField(pool.getThreadFactory(), "mCount").set(1);
  }

  private static void clearCache(String owner, String field) {
    Class<?> type = ReflectionHelpers.loadClass(Leftovers.class.getClassLoader(), owner);
    ReflectionHelpers.callInstanceMethod(ReflectionHelpers.getStaticField(type, field), "clear");
  }

  /** The numbers in "Thread-2" and "pool-1-thread-1" count up for as long as the JVM lives. */
  private static void restartThreadNames() {
    AtomicInteger pools =
        ReflectionHelpers.getStaticField(Executors.defaultThreadFactory().getClass(), "poolNumber");
    if (firstThreadNumber == null) {
      firstThreadNumber = ReflectionHelpers.getStaticField(Thread.class, "threadInitNumber");
      // Asking for the factory took a number.
      firstPoolNumber = pools.get() - 1;
    }
    ReflectionHelpers.setStaticField(Thread.class, "threadInitNumber", firstThreadNumber);
    pools.set(firstPoolNumber);
  }
}
