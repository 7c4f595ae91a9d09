package recorder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.ConscryptMode;
import org.robolectric.annotation.GraphicsMode;
import org.robolectric.annotation.SQLiteMode;

/**
 * Launches the app and plays its steps. It is a JUnit class only because that is how Robolectric
 * starts.
 */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@SQLiteMode(SQLiteMode.Mode.NATIVE)
@ConscryptMode(ConscryptMode.Mode.OFF)
@Config(
    sdk = 34,
    qualifiers = "en-rUS-w360dp-h640dp-port-mdpi",
    shadows = {
      Real.Lists.class, Real.Spinners.class, Real.Filters.class, Real.Toasts.class,
      Real.TouchTimings.class, Real.VirtualDevices.class, Real.Windows.class, Real.Logs.class
    })
public final class App {
  @Test
  public void record() throws IOException {
    Transcript.start();
    Clock.start();
    Real.nameTheMainThread();
    ToastQueue.install();
    Activities activities = new Activities();
    Steps steps = new Steps(activities);
    var lines = Files.readAllLines(Path.of("steps"));
    try {
      activities.launch();
      Clock.settle();
      lines.stream().map(String::strip).filter(line -> !line.isEmpty()).forEach(steps::play);
    } catch (Steps.Stuck stuck) {
      Transcript.line("stuck: " + stuck.getMessage());
    } catch (Throwable error) {
      Transcript.crash(error);
    }
    Transcript.end();
  }
}
