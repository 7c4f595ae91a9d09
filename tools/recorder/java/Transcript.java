package recorder;

import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The file that a run writes. Whatever the app prints goes into it, and a crash ends it. */
public final class Transcript {
  private static final String WORDED_BY_THE_VM =
      "java\\.lang\\.(\\w*IndexOutOfBounds|ClassCast|Arithmetic"
          + "|NegativeArraySize|ArrayStore|NoSuchMethod)Exception";
  private static volatile PrintStream out;
  private static volatile Path classes;
  private static volatile boolean hasEnded;

  private Transcript() {}

  static void open(Path project) {
    out = printingTo(project.resolve("transcript"));
    classes = project.resolve("classes");
    hasEnded = false;
  }

  public static void capture() {
    System.setOut(out);
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> crash(error));
  }

  public static void line(String text) {
    out.println(text);
  }

  public static synchronized void crash(Throwable error) {
    if (hasEnded) return;
    error.printStackTrace();
    String place = null;
    for (Throwable link = error; link != null; link = link.getCause()) {
      line((link == error ? "crash: " : "caused by: ") + describe(link));
      place =
          Arrays.stream(link.getStackTrace())
              .filter(frame -> frame.getLineNumber() > 0 && isAppClass(frame.getClassName()))
              .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
              .findFirst()
              .orElse(place);
    }
    if (place != null) line("at " + place);
    end();
  }

  /** What is printed after this is dropped. */
  public static void end() {
    out.close();
    hasEnded = true;
  }

  public static boolean hasEnded() {
    return hasEnded;
  }

  public static boolean isAppClass(String name) {
    return Files.exists(classes.resolve(name.replace('.', '/') + ".class"));
  }

  public static String quote(CharSequence text) {
    return '"'
        + String.valueOf(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
        + '"';
  }

  /** Leaves out the messages that a desktop JVM words differently from a phone. */
  private static String describe(Throwable error) {
    String type = error.getClass().getName();
    boolean fromTheVm = type.matches(WORDED_BY_THE_VM);
    return fromTheVm || error.getMessage() == null
        ? type
        : type + ": " + error.getMessage().replace("\n", "\\n");
  }

  private static PrintStream printingTo(Path file) {
    try {
      return new PrintStream(new FileOutputStream(file.toFile()), true, StandardCharsets.UTF_8);
    } catch (FileNotFoundException error) {
      throw new UncheckedIOException(error);
    }
  }
}
