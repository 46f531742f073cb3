package sketchbook.source.libraries;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.Sketch;
import sketchbook.source.text.JavaText;
import sketchbook.source.text.SourceFiles;

/**
 * What a sketch needs beyond our own class path: all in its code folder, and the Processing
 * libraries that its imports name.
 *
 * @param missing the imports that none of these has. Our class path may yet have them.
 */
public record Libraries(Library codeFolder, List<Library> installed, Set<String> missing) {
  private static final Pattern IMPORT =
      Pattern.compile("\\bimport\\s+(?:static\\s+)?([\\p{L}\\w$.]+?)(?:\\.\\*)?\\s*;");
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "(sketchbook|(com\\.)?jogamp|processing\\.(core|data|event|opengl|awt|pdf|svg))(\\..*)?");

  /** A library with native code can be loaded only once, so loaders last as long as we do. */
  private static final Map<String, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  public static Libraries of(Path sketchFolder, Collection<String> code) {
    Library codeFolder = new Library(sketchFolder.resolve("code"));
    Set<String> wanted = new TreeSet<>();
    code.forEach(
        text ->
            IMPORT
                .matcher(JavaText.codeOnly(text))
                .results()
                .forEach(found -> wanted.add(found.group(1))));
    wanted.removeIf(name -> name.matches("javax?\\..*") || isBuiltIn(name));
    satisfy(wanted, codeFolder);
    List<Library> installed = new ArrayList<>();
    if (!wanted.isEmpty()) {
      Stream<Path> above = Stream.iterate(sketchFolder, Objects::nonNull, Path::getParent);
      installed.addAll(find(wanted, Stream.concat(above, ProcessingFolders.sketchbooks())));
    }
    if (wanted.stream().anyMatch(name -> IncludedLibrary.having(name).isPresent())) {
      installed.addAll(find(wanted, ProcessingFolders.javaModes()));
    }
    return new Libraries(codeFolder, installed, wanted);
  }

  /** Whether a package or a class is Processing's or ours, so that no library may replace it. */
  public static boolean isBuiltIn(String name) {
    return BUILT_IN.matcher(name).matches();
  }

  /** Each libraries/NAME/library in some folders that is the first to have one of the imports. */
  private static List<Library> find(Set<String> imports, Stream<Path> folders) {
    List<Library> found = new ArrayList<>();
    for (Path folder :
        folders
            .flatMap(each -> SourceFiles.entries(each.resolve("libraries")).stream())
            .distinct()
            .toList()) {
      Library library = new Library(folder.resolve("library"));
      if (satisfy(imports, library)) {
        found.add(library);
      }
    }
    return found;
  }

  /** Takes out the imports that a library has, and says whether there were any. */
  private static boolean satisfy(Set<String> imports, Library library) {
    Set<String> packages = new HashSet<>();
    for (Path jar : imports.isEmpty() ? List.<Path>of() : library.jars()) {
      try {
        packages.addAll(Jar.of(jar).packages());
      } catch (BadInputException damaged) {
        // It is an error only if the sketch turns out to need this library.
      }
    }
    // What follows the package is a class, and perhaps one of its members.
    return imports.removeIf(
        name ->
            packages.contains(name) || packages.contains(name.replaceFirst("\\.\\p{Lu}.*", "")));
  }

  /** What a .pde gets with no import. */
  public Set<String> codeFolderPackages() {
    return codeFolder.jars().stream()
        .flatMap(jar -> Jar.of(jar).packages().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private List<Library> all() {
    return Stream.concat(Stream.of(codeFolder), installed.stream()).toList();
  }

  public List<Path> jars() {
    return all().stream().flatMap(library -> library.jars().stream()).toList();
  }

  /**
   * For javac, in the order in which {@link LibraryLoader} looks: ours go first only where they
   * must.
   */
  public List<Path> classPath(List<Path> ours) {
    Map<Boolean, List<Path>> byBuiltIn =
        jars().stream()
            .collect(
                Collectors.partitioningBy(
                    jar -> Jar.of(jar).packages().stream().anyMatch(Libraries::isBuiltIn)));
    return Stream.of(byBuiltIn.get(false), ours, byBuiltIn.get(true))
        .flatMap(List::stream)
        .toList();
  }

  /** How to get the library that has a package or a class. */
  public static String cure(String name, Path sketchFolder) {
    return IncludedLibrary.having(name)
        .map(
            library ->
                "It comes with Processing itself. Import processing."
                    + library.folder()
                    + ".*, and either install Processing and start it once, or copy its"
                    + " modes/java/libraries/"
                    + library.folder()
                    + " into "
                    + sketchFolder.resolve("libraries")
                    + ".")
        .orElse(
            "Put its jar in "
                + sketchFolder.resolve("code")
                + ". If it is a Processing library, installing it in Processing works too.");
  }

  public ClassLoader loader(LibraryLoader.Rewriter rewriter) {
    ClassLoader ours = Sketch.class.getClassLoader();
    List<Path> jars = jars();
    return jars.isEmpty()
        ? ours
        : LOADERS.computeIfAbsent(
            SourceFiles.stamp(jars.stream()), stamp -> new LibraryLoader(all(), ours, rewriter));
  }
}
