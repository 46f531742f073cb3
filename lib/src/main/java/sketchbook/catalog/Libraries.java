package sketchbook.catalog;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.lang.model.SourceVersion;
import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.BadInputException;
import sketchbook.Sketch;
import sketchbook.text.Reasons;

/**
 * The jars that a sketch needs beyond our own class path: all in its code folder, and the
 * Processing libraries that its imports name.
 */
record Libraries(List<Path> inCodeFolder, List<Path> installed) {
  static final Libraries NONE = new Libraries(List.of(), List.of());

  private static final Pattern IMPORT =
      Pattern.compile("\\bimport\\s+(?:static\\s+)?([\\p{L}\\w$.]+?)(?:\\.\\*)?\\s*;");
  private static final Pattern ALWAYS_HERE =
      Pattern.compile(
          "(java|javax|sketchbook|processing\\.(core|data|event|opengl|awt|pdf|svg))(\\..*)?");

  /** A library with native code can be loaded only once, so loaders last as long as we do. */
  private static final Map<String, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  static Libraries of(SketchSource source, Collection<String> code) {
    List<Path> own = source.jars();
    Set<String> wanted = new TreeSet<>();
    code.forEach(
        text ->
            IMPORT
                .matcher(JavaText.codeOnly(text))
                .results()
                .forEach(found -> wanted.add(found.group(1))));
    wanted.removeIf(name -> ALWAYS_HERE.matcher(name).matches());
    List<Path> installed = new ArrayList<>();
    satisfy(wanted, own);
    for (Path library : wanted.isEmpty() ? List.<Path>of() : libraryFolders(source.folder())) {
      List<Path> jars = SourceFiles.in(library, 1, ".jar");
      if (satisfy(wanted, jars)) {
        installed.addAll(jars);
      }
    }
    return new Libraries(own, installed);
  }

  /** Takes out the imports that some jars hold, and says whether there were any. */
  private static boolean satisfy(Set<String> imports, List<Path> jars) {
    if (imports.isEmpty()) {
      return false;
    }
    Set<String> packages = packagesIn(jars, false);
    // What follows the package is a class, and perhaps one of its members.
    return imports.removeIf(
        name ->
            packages.contains(name) || packages.contains(name.replaceFirst("\\.\\p{Lu}.*", "")));
  }

  /**
   * Each libraries/NAME/library above the sketch, nearest first, and then in Processing's
   * sketchbook.
   */
  private static List<Path> libraryFolders(Path sketch) {
    return Stream.concat(Stream.iterate(sketch, Objects::nonNull, Path::getParent), sketchbooks())
        .flatMap(folder -> SourceFiles.entries(folder.resolve("libraries")).stream())
        .map(library -> library.resolve("library"))
        .distinct()
        .toList();
  }

  /**
   * Where Processing's preferences say the sketchbook is, and where each system has it by default.
   */
  private static Stream<Path> sketchbooks() {
    Path home = Path.of(System.getProperty("user.home"));
    Stream<Path> preferences =
        Stream.of(
            Path.of(
                Objects.requireNonNullElse(System.getenv("XDG_CONFIG_HOME"), home + "/.config"),
                "processing"),
            home.resolve("Library/Processing"),
            Path.of(
                Objects.requireNonNullElse(System.getenv("APPDATA"), home.toString()),
                "Processing"));
    return Stream.concat(
        preferences
            .flatMap(
                folder ->
                    SourceFiles.setting(folder.resolve("preferences.txt"), "sketchbook.path.four")
                        .stream())
            .map(home::resolve),
        Stream.of(home.resolve("sketchbook"), home.resolve("Documents/Processing")));
  }

  private static Set<String> packagesIn(List<Path> jars, boolean needed) {
    Set<String> packages = new TreeSet<>();
    for (Path jar : jars) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.endsWith(".class") && name.contains("/"))
            .forEach(
                name -> packages.add(name.substring(0, name.lastIndexOf('/')).replace('/', '.')));
      } catch (IOException e) {
        if (needed) {
          throw new BadInputException(jar + " cannot be read as a jar: " + Reasons.of(e) + ".");
        }
      }
    }
    packages.removeIf(name -> !SourceVersion.isName(name));
    return packages;
  }

  /** What a .pde gets with no import. */
  Set<String> codeFolderPackages() {
    return packagesIn(inCodeFolder, true);
  }

  List<Path> jars() {
    return Stream.concat(inCodeFolder.stream(), installed.stream()).toList();
  }

  /** Where to put a jar that is missing. */
  static String cure(Path sketchFolder) {
    return "Put its jar in "
        + sketchFolder.resolve("code")
        + ", or install the library in Processing.";
  }

  ClassLoader loader() {
    ClassLoader ours = Sketch.class.getClassLoader();
    return jars().isEmpty()
        ? ours
        : LOADERS.computeIfAbsent(
            SourceFiles.stamp(jars().stream()), stamp -> new JarLoader(jars(), ours));
  }

  /**
   * Also finds native code where Processing's libraries keep it: by the jar, or in a system's
   * folder.
   */
  private static final class JarLoader extends URLClassLoader {
    private final List<Path> jars;

    JarLoader(List<Path> jars, ClassLoader parent) {
      super(new URL[0], parent);
      this.jars = jars;
      for (Path jar : jars) {
        try {
          addURL(jar.toUri().toURL());
        } catch (MalformedURLException e) {
          throw new AssertionError(e);
        }
      }
    }

    @Override
    protected String findLibrary(String name) {
      String system =
          PConstants.platformNames[PApplet.platform] + "-" + System.getProperty("os.arch");
      return jars.stream()
          .flatMap(jar -> Stream.of(jar.resolveSibling(system), jar.getParent()))
          .map(folder -> folder.resolve(System.mapLibraryName(name)))
          .filter(Files::isRegularFile)
          .map(Path::toString)
          .findFirst()
          .orElse(null);
    }
  }
}
