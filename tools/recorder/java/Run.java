package recorder;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** One launch of an app, with one script. The server and Robolectric's sandbox both see it. */
public final class Run {
  private static volatile Run current;

  /** Holds the manifest and the linked resources. */
  public final Path resources;

  /** Holds the classes and the steps, and gets the transcript. */
  public final Path project;

  /** What the pictures' paths begin with. If it is empty, none are taken. */
  public final String photoPrefix;

  private ClassLoader loader;

  private Run(Path resources, Path project, String photoPrefix) {
    this.resources = resources;
    this.project = project;
    this.photoPrefix = photoPrefix;
  }

  static void begin(Path resources, Path project, String photoPrefix) {
    current = new Run(resources, project, photoPrefix);
    Transcript.open(project);
  }

  public static Run current() {
    return current;
  }

  /** Each run loads the app's classes anew, so that no static field outlives it. */
  public synchronized ClassLoader appLoader(ClassLoader framework) {
    if (loader == null) loader = new URLClassLoader(new URL[] {classes()}, framework);
    return loader;
  }

  private URL classes() {
    try {
      return project.resolve("classes").toUri().toURL();
    } catch (MalformedURLException error) {
      throw new UncheckedIOException(error);
    }
  }
}
