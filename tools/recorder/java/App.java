package recorder;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.ConscryptMode;
import org.robolectric.annotation.GraphicsMode;
import org.robolectric.annotation.SQLiteMode;

/**
 * Launches the app and plays its steps. It is a JUnit class only because that is how Robolectric
 * starts.
 */
@RunWith(AppRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@SQLiteMode(SQLiteMode.Mode.NATIVE)
@ConscryptMode(ConscryptMode.Mode.OFF)
@Config(
    sdk = 34,
    qualifiers = "en-rUS-w360dp-h640dp-port-mdpi",
    shadows = {
      Real.Lists.class, Real.Spinners.class, Real.Filters.class, Real.Toasts.class,
      Real.TouchTimings.class, Real.VirtualDevices.class, Real.Windows.class, Real.Logs.class,
      Real.Packages.class, Real.Contexts.class
    })
public final class App {
  @Test
  public void record() throws IOException {
    Transcript.capture();
    Leftovers.clear();
    Thread.currentThread().setContextClassLoader(Real.appLoader());
    Clock.start();
    Real.nameTheMainThread();
    ToastQueue.install();
    Activities activities = new Activities();
    Steps steps = new Steps(activities);
    var lines = Files.readAllLines(Run.current().project.resolve("steps"));
    try {
      activities.launch();
      Clock.settle();
      lines.stream().map(String::strip).filter(line -> !line.isEmpty()).forEach(steps::play);
    } catch (Clock.Stopped stopped) {
      // Another thread has crashed, and the transcript says so.
    } catch (Steps.Stuck stuck) {
      Transcript.line("stuck: " + stuck.getMessage());
    } catch (Throwable error) {
      Transcript.crash(error);
    }
    Transcript.end();
    Leftovers.emptyAsyncTaskPool();
    Thread.currentThread().setContextClassLoader(App.class.getClassLoader());
  }
}
