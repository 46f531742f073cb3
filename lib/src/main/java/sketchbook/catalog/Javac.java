package sketchbook.catalog;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import processing.core.PApplet;
import sketchbook.BadInputException;
import sketchbook.Folders;
import sketchbook.Sketch;

/** The JDK's compiler, run in this process and in memory. */
final class Javac {
  private static final int MOST_ERRORS = 5;

  /** Kept between compilations, because indexing the class path is most of the work of one. */
  private static StandardJavaFileManager files;

  private Javac() {}

  /** Compiles sources to class files by class name. An error names its file and line. */
  static synchronized Map<String, byte[]> compile(Map<Path, String> code) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInputException(
          "Compiling a sketch needs a JDK, and this Java has no compiler. Install JDK 17 or"
              + " newer.");
    }
    if (files == null) {
      files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    }
    Map<String, byte[]> classes = new TreeMap<>();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-g",
            "-proc:none",
            "-implicit:none",
            "-Xprefer:source",
            "-sourcepath",
            "",
            "-classpath",
            classPath());
    List<JavaFileObject> sources = code.entrySet().stream().map(Javac::source).toList();
    if (!compiler
        .getTask(new StringWriter(), into(classes), diagnostics, options, null, sources)
        .call()) {
      throw new BadInputException(
          diagnostics.getDiagnostics().stream()
              .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
              .limit(MOST_ERRORS)
              .map(Javac::describe)
              .collect(Collectors.joining("\n")));
    }
    return classes;
  }

  /** Build tools load us through loaders of their own, which java.class.path does not show. */
  private static String classPath() {
    Stream<String> ours =
        Stream.of(Sketch.class, PApplet.class)
            .flatMap(type -> Folders.codeOf(type).stream())
            .map(Path::toString);
    return Stream.concat(ours, Stream.of(System.getProperty("java.class.path")))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static JavaFileObject source(Map.Entry<Path, String> file) {
    return new SimpleJavaFileObject(file.getKey().toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return file.getValue();
      }
    };
  }

  private static JavaFileManager into(Map<String, byte[]> classes) {
    return new ForwardingJavaFileManager<JavaFileManager>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(name, toByteArray());
              }
            };
          }
        };
      }
    };
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    String message =
        error
            .getMessage(Locale.ROOT)
            .lines()
            .map(String::strip)
            .filter(line -> !line.startsWith("location:"))
            .limit(3)
            .collect(Collectors.joining("; "))
            .replaceAll(" +", " ");
    return error.getSource() == null
        ? message
        : new File(error.getSource().getName()).getName()
            + ":"
            + error.getLineNumber()
            + ": "
            + message;
  }
}
