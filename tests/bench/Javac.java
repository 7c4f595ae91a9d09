import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * For each line of tab-separated files that it reads, compiles them and prints the milliseconds.
 * It gives javac every advantage: the jars stay open, and sources and classes are in memory.
 */
public class Javac {
    public static void main(String[] jars) throws Exception {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager disk = compiler.getStandardFileManager(null, null, null);
        disk.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(jars).stream().map(Path::of).toList());
        JavaFileManager files = discardingOutput(disk);

        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
        for (String request; (request = requests.readLine()) != null; ) {
            List<JavaFileObject> sources = new ArrayList<>();
            for (String name : request.split("\t")) sources.add(inMemory(Path.of(name)));
            long start = System.nanoTime();
            if (!compiler.getTask(null, files, null, List.of("-proc:none", "-nowarn"), null, sources).call()) System.exit(1);
            System.out.println((System.nanoTime() - start) / 1e6);
        }
    }

    private static JavaFileObject inMemory(Path file) throws Exception {
        String text = Files.readString(file);
        return new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static JavaFileManager discardingOutput(JavaFileManager disk) {
        return new ForwardingJavaFileManager<>(disk) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return new ByteArrayOutputStream();
                    }
                };
            }
        };
    }
}
