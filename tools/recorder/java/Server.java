package recorder;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;

/**
 * Compiles and plays many apps in one JVM, because javac and Robolectric take seconds to start.
 * A request is a line of words between tabs, and so is its reply. See jvm.ts for the other end.
 */
public final class Server {
  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();

  /** Keeps its index of Android's jar from one project to the next. */
  private final StandardJavaFileManager files =
      javac.getStandardFileManager(null, null, StandardCharsets.UTF_8);

  public static void main(String[] args) throws IOException {
    PrintStream replies = System.out;
    System.setOut(System.err);
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Server server = new Server();
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      replies.println("reply\t" + server.answer(List.of(line.split("\t", -1))));
    }
    // The apps' abandoned threads would keep the JVM alive.
    Runtime.getRuntime().halt(0);
  }

  private String answer(List<String> words) throws IOException {
    Path project = Path.of(words.get(1));
    return switch (words.get(0)) {
      case "compile" -> compile(project, words.get(2), words.subList(3, words.size()));
      case "play" -> play(project, Path.of(words.get(2)), words.get(3));
      default -> throw new IllegalArgumentException(words.get(0));
    };
  }

  private String compile(Path project, String classPath, List<String> sources) throws IOException {
    String classes = Files.createDirectories(project.resolve("classes")).toString();
    var options = List.of("-nowarn", "-proc:none", "-g", "-d", classes, "-cp", classPath);
    try (Writer messages = Files.newBufferedWriter(project.resolve("javac.txt"))) {
      var units = files.getJavaFileObjectsFromStrings(sources);
      return javac.getTask(messages, files, null, options, null, units).call() ? "done" : "failed";
    }
  }

  private String play(Path project, Path resources, String photoPrefix) {
    Run.begin(resources, project, photoPrefix);
    Result result = new JUnitCore().run(App.class);
    System.setOut(System.err);
    result.getFailures().forEach(failure -> failure.getException().printStackTrace());
    if (!Transcript.hasEnded()) return "failed";
    return result.wasSuccessful() && AppThreads.comeToRest() ? "done" : "unfit";
  }
}
