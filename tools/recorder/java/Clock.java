package recorder;

import android.os.Looper;
import android.os.SystemClock;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.robolectric.shadows.ShadowChoreographer;
import org.robolectric.shadows.ShadowLooper;
import org.robolectric.shadows.ShadowSystemClock;

/** Virtual time. It moves on only when every thread of the app is waiting. */
public final class Clock {
  /** The run has ended while time was passing. */
  static final class Stopped extends RuntimeException {}

  static final int FRAME_MILLIS = 16;
  private static final int SETTLE_MILLIS = 500;
  private static final int CALM_LOOKS = 3;
  private static final long REAL_PAUSE_NANOS = 300_000;
  private static final Map<Thread, Long> WAKE_TIMES = new ConcurrentHashMap<>();
  private static volatile boolean isVirtual;
  private static volatile long launchUptime;
  private static Runnable onIdle = () -> {};

  private Clock() {}

  static void start() {
    ShadowChoreographer.setPaused(true);
    ShadowChoreographer.setFrameDelay(Duration.ofMillis(FRAME_MILLIS));
    WAKE_TIMES.clear();
    onIdle = () -> {};
    launchUptime = SystemClock.uptimeMillis();
    isVirtual = true;
    AppThreads.beginCounting();
  }

  /** A plain Java program sleeps in real time. */
  static long millisSinceLaunch() {
    if (isVirtual) return SystemClock.uptimeMillis() - launchUptime;
    return ManagementFactory.getRuntimeMXBean().getUptime();
  }

  static void whenIdle(Runnable work) {
    onIdle = work;
  }

  static void settle() {
    advance(SETTLE_MILLIS);
  }

  static void advance(int millis) {
    long end = SystemClock.uptimeMillis() + millis;
    runWhatIsDue();
    while (SystemClock.uptimeMillis() < end) {
      ShadowSystemClock.advanceBy(Duration.ofMillis(1));
      if (somethingMayBeDue()) runWhatIsDue();
    }
  }

  /** Takes the place of Thread.sleep in the app's source. */
  public static void sleep(long millis) throws InterruptedException {
    if (!isVirtual) {
      Thread.sleep(millis);
    } else if (Looper.getMainLooper().isCurrentThread()) {
      ShadowSystemClock.advanceBy(Duration.ofMillis(millis));
    } else {
      long wakeTime = SystemClock.uptimeMillis() + millis;
      WAKE_TIMES.put(Thread.currentThread(), wakeTime);
      try {
        sleepUntil(wakeTime);
      } finally {
        WAKE_TIMES.remove(Thread.currentThread());
      }
    }
  }

  /** Takes the place of SystemClock.sleep. */
  public static void sleepQuietly(long millis) {
    try {
      sleep(millis);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** A thread whose run ends meanwhile never wakes, as if its process had been killed. */
  private static void sleepUntil(long wakeTime) throws InterruptedException {
    while (SystemClock.uptimeMillis() < wakeTime && !Transcript.hasEnded()) Thread.sleep(1);
    if (!Transcript.hasEnded()) return;
    while (true) LockSupport.park();
  }

  /** Other threads' loopers cannot be asked, so they get their turn once a frame. */
  private static boolean somethingMayBeDue() {
    long now = SystemClock.uptimeMillis();
    return now % FRAME_MILLIS == 0
        || !ShadowLooper.shadowMainLooper().isIdle()
        || WAKE_TIMES.values().stream().anyMatch(time -> time <= now);
  }

  private static void runWhatIsDue() {
    do {
      waitForAppThreads();
      ShadowLooper.shadowMainLooper().idle();
      onIdle.run();
      waitForAppThreads();
    } while (!ShadowLooper.shadowMainLooper().isIdle());
  }

  /**
   * A thread that was just woken still reads as waiting, so all must be seen waiting several times
   * running.
   */
  private static void waitForAppThreads() {
    for (int calm = 0; calm < CALM_LOOKS; ) {
      List<Thread> app = AppThreads.alive();
      if (Transcript.hasEnded()) throw new Stopped();
      if (app.isEmpty()) return;
      calm = app.stream().allMatch(Clock::isWaiting) ? calm + 1 : 0;
      LockSupport.parkNanos(REAL_PAUSE_NANOS);
    }
  }

  private static boolean isWaiting(Thread thread) {
    Long wakeTime = WAKE_TIMES.get(thread);
    if (wakeTime != null) return wakeTime > SystemClock.uptimeMillis();
    return thread.getState() != Thread.State.RUNNABLE && thread.getState() != Thread.State.BLOCKED;
  }
}
