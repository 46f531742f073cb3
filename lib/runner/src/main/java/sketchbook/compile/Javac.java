package sketchbook.compile;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.locationtech.jts.geom.Location;
import sketchbook.BadInputException;
import sketchbook.runtime.ClassLocation;

/** The JDK's compiler, run in this process and in memory. */
public final class Javac {
  /**
   * Reused, because indexing the class path is most of a compilation. It holds jars open, which
   * locks them on Windows, so it is never used for a sketch that has libraries.
   */
  private static StandardJavaFileManager sharedFiles;

  private static final List<String> ONE_OF_EACH_JAR =
      List.of(
          "sketchbook.Sketch",
          "sketchbook.geometry.Vec",
          "sketchbook.BadInputException",
          "processing.sound.Sound",
          "sketchbook.cli.Sketchbook",
          "processing.core.PApplet");

  private Javac() {}

  /** Compiles sources to class files by class name. An error names its file and line. */
  static synchronized Map<String, byte[]> compile(
      JavaSources java, List<Path> classPath, Path folder) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInputException(
          "Compiling a sketch needs a JDK, and this Java has no compiler. Install JDK 17 or"
              + " newer.");
    }
    Supplier<StandardJavaFileManager> open =
        () -> compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    sharedFiles = sharedFiles != null ? sharedFiles : open.get();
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
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    List<JavaFileObject> sources = java.files().entrySet().stream().map(Javac::source).toList();
    try (JavaFileManager sketchOutput = classPath.equals(ourClassPath()) ? null : open.get()) {
      JavaFileManager files = into(classes, sketchOutput != null ? sketchOutput : sharedFiles);
      if (!compiler
          .getTask(new StringWriter(), files, diagnostics, options, null, sources)
          .call()) {
        throw new CompileErrors(java, folder).of(diagnostics.getDiagnostics());
      }
      return classes;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot close the sketch's libraries", e);
    }
  }

  /** Build tools load us through loaders of their own, which java.class.path does not show. */
  public static List<Path> ourClassPath() {
    return Stream.concat(
            ONE_OF_EACH_JAR.stream().flatMap(Javac::codeOf),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of))
        .toList();
  }

  private static Stream<Path> codeOf(String className) {
    try {
      return ClassLocation.codeOf(Class.forName(className, false, Javac.class.getClassLoader()))
          .stream();
    } catch (ClassNotFoundException moduleLeftOut) {
      return Stream.empty();
    }
  }

  private static JavaFileObject source(Map.Entry<Path, String> file) {
    return new SimpleJavaFileObject(file.getKey().toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return file.getValue();
      }
    };
  }

  private static JavaFileManager into(Map<String, byte[]> classes, JavaFileManager files) {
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
}
