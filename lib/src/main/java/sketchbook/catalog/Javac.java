package sketchbook.catalog;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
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
import sketchbook.Sketch;
import sketchbook.catalog.pde.Place;
import sketchbook.runtime.Folders;

/** The JDK's compiler, run in this process and in memory. */
final class Javac {
  private static final int MOST_ERRORS = 5;

  private static final Pattern IMPORT = Pattern.compile("\\bimport\\s+((?:static\\s+)?[^;\\s]+)");

  /** Kept between compilations, because indexing the class path is most of the work of one. */
  private static StandardJavaFileManager files;

  /** What that index was made from. A jar may be replaced while the studio is open. */
  private static String indexed;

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
    String stamp = SourceFiles.stamp(classPath.stream().filter(Files::isRegularFile));
    if (!stamp.equals(indexed)) {
      indexed = stamp;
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
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    List<JavaFileObject> sources = java.files().entrySet().stream().map(Javac::source).toList();
    if (!compiler
        .getTask(new StringWriter(), into(classes), diagnostics, options, null, sources)
        .call()) {
      List<Diagnostic<? extends JavaFileObject>> errors =
          diagnostics.getDiagnostics().stream()
              .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
              .toList();
      // Without a library, every use of it is an error too, and none of those would help.
      List<String> missing =
          errors.stream().flatMap(error -> missingImport(error, java, folder).stream()).toList();
      throw new BadInputException(
          (missing.isEmpty()
                  ? errors.stream().map(error -> describe(error, java))
                  : missing.stream())
              .distinct()
              .limit(MOST_ERRORS)
              .collect(Collectors.joining("\n")));
    }
    return classes;
  }

  /** Build tools load us through loaders of their own, which java.class.path does not show. */
  static List<Path> classPath(List<Path> jars) {
    return Stream.of(
            Stream.of(Sketch.class, PApplet.class).flatMap(type -> Folders.codeOf(type).stream()),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of),
            jars.stream())
        .flatMap(paths -> paths)
        .toList();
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

  private static Optional<String> missingImport(
      Diagnostic<? extends JavaFileObject> error, JavaSources java, Path folder) {
    if (error.getSource() == null || !error.getCode().equals("compiler.err.doesnt.exist")) {
      return Optional.empty();
    }
    String text = java.files().get(Path.of(error.getSource().toUri()));
    return IMPORT
        .matcher(text)
        .results()
        .filter(found -> found.start() <= error.getPosition() && error.getPosition() < found.end())
        .map(found -> found.group(1))
        .filter(name -> !name.startsWith("java."))
        .map(
            name ->
                place(error, java)
                    + ": import "
                    + name
                    + " needs a library that is not here. "
                    + Libraries.cure(folder))
        .findFirst();
  }

  private static Place place(Diagnostic<? extends JavaFileObject> error, JavaSources java) {
    return java.origin()
        .apply(
            new Place(
                new File(error.getSource().getName()).getName(), (int) error.getLineNumber()));
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error, JavaSources java) {
    String message =
        error
            .getMessage(Locale.ROOT)
            .lines()
            .map(String::strip)
            .filter(line -> !line.startsWith("location:"))
            .limit(3)
            .collect(Collectors.joining("; "))
            .replaceAll(" +", " ");
    return error.getSource() == null ? message : place(error, java) + ": " + message;
  }
}
