package recorder;

import java.util.Properties;
import org.junit.runners.model.FrameworkMethod;
import org.junit.runners.model.InitializationError;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.internal.bytecode.InstrumentationConfiguration;

/** Installs the current run's app. Robolectric keeps its sandbox, and resets it between runs. */
public final class AppRunner extends RobolectricTestRunner {
  public AppRunner(Class<?> test) throws InitializationError {
    super(test);
  }

  @Override
  protected Properties getBuildSystemApiProperties() {
    var resources = Run.current().resources;
    Properties paths = new Properties();
    paths.put("android_merged_manifest", resources.resolve("AndroidManifest.xml").toString());
    paths.put("android_resource_apk", resources.resolve("app.apk").toString());
    return paths;
  }

  /** The sandbox shares these classes with the server, and has its own copy of all others. */
  @Override
  protected InstrumentationConfiguration createClassLoaderConfig(FrameworkMethod method) {
    return new InstrumentationConfiguration.Builder(super.createClassLoaderConfig(method))
        .doNotAcquireClass(Run.class)
        .doNotAcquireClass(Transcript.class)
        .doNotAcquireClass(AppThreads.class)
        .build();
  }
}
