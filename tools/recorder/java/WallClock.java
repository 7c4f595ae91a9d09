package recorder;

import java.time.Instant;
import java.util.Calendar;

/** Tells an app the time of day, so that a recording does not depend on when it was made. */
public final class WallClock {
  /** The same as ListLab's. */
  private static final long LAUNCH_TIME = Instant.parse("2026-03-09T09:30:00Z").toEpochMilli();

  private WallClock() {}

  public static long currentTimeMillis() {
    return LAUNCH_TIME + Clock.millisSinceLaunch();
  }

  public static Calendar setToNow(Calendar calendar) {
    calendar.setTimeInMillis(currentTimeMillis());
    return calendar;
  }

  public static android.icu.util.Calendar setToNow(android.icu.util.Calendar calendar) {
    calendar.setTimeInMillis(currentTimeMillis());
    return calendar;
  }
}
