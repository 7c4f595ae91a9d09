package recorder;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** The threads that have started since the app's launch. */
public final class AppThreads {
  private static final int MOST_THREADS = 1024;
  private static final int MOST_LOOKS = 200;
  private static final long PAUSE_NANOS = 1_000_000;
  private static volatile Set<Thread> earlier = Set.of();

  private AppThreads() {}

  public static void beginCounting() {
    earlier = Set.copyOf(all());
  }

  public static List<Thread> alive() {
    return all().stream().filter(AppThreads::isAppThread).toList();
  }

  /** Whether the threads that a run has left behind will keep out of the next. */
  static boolean comeToRest() {
    for (int look = 0; look < MOST_LOOKS; look++) {
      if (alive().stream().allMatch(AppThreads::restsForGood)) return true;
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    System.err.println("These threads outlive the run: " + alive());
    return false;
  }

  /** AsyncTask's pool belongs to the framework, so the next app would inherit its threads. */
  private static boolean restsForGood(Thread thread) {
    return thread.getState() == Thread.State.WAITING && !thread.getName().contains("AsyncTask");
  }

  private static boolean isAppThread(Thread thread) {
    return !earlier.contains(thread)
        && thread != Thread.currentThread()
        && !thread.isDaemon()
        && !thread.getName().matches("RenderThread|hwui.*");
  }

  private static List<Thread> all() {
    Thread[] threads = new Thread[MOST_THREADS];
    return Arrays.asList(threads).subList(0, Thread.enumerate(threads));
  }
}
