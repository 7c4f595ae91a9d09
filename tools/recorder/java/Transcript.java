package recorder;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The file that a run writes. Whatever the app prints goes into it, and a crash ends it. */
public final class Transcript {
  private static final String WORDED_BY_THE_VM =
      "java\\.lang\\.(\\w*IndexOutOfBounds|ClassCast|Arithmetic"
          + "|NegativeArraySize|ArrayStore|NoSuchMethod)Exception";
  private static final PrintStream OUT = open();

  private Transcript() {}

  static void start() {
    System.setOut(OUT);
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> crash(error));
  }

  public static void line(String text) {
    OUT.println(text);
  }

  static void crash(Throwable error) {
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

  static void end() {
    OUT.flush();
    Runtime.getRuntime().halt(0);
  }

  public static boolean isAppClass(String name) {
    return new File("classes", name.replace('.', '/') + ".class").exists();
  }

  static String quote(CharSequence text) {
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

  private static PrintStream open() {
    try {
      return new PrintStream(new FileOutputStream("transcript"), true, StandardCharsets.UTF_8);
    } catch (FileNotFoundException error) {
      throw new UncheckedIOException(error);
    }
  }
}
