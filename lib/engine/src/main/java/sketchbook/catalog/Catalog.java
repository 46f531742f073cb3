package sketchbook.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import sketchbook.BadInputException;
import sketchbook.catalog.source.SourceFiles;
import sketchbook.recipe.Recipe;
import sketchbook.runtime.ClassLocation;
import sketchbook.support.AtomicFile;
import sketchbook.support.Cache;
import sketchbook.support.Fingerprint;
import sketchbook.support.Names;

/**
 * A sketchbook on disk: its sketches, and the folder that its exports go to.
 *
 * @param home the top of the project, or any folder that the jar is run in
 */
public record Catalog(Path home) {
  /** Where the jar keeps the sources of the sketches that it was built with. */
  static final String BUNDLED = "bundled-sketches";

  public Catalog {
    home = home.toAbsolutePath().normalize();
  }

  /** The sketchbook of ./sketch, or else the working directory. */
  public static Catalog here() {
    String home = System.getProperty("sketchbook.home");
    try {
      // sketch.cmd gives the short form of its path, such as C:\MYSKET~1.
      return new Catalog(
          home == null ? Path.of("") : Path.of(home).toRealPath(LinkOption.NOFOLLOW_LINKS));
    } catch (IOException notThereYet) {
      return new Catalog(Path.of(home));
    }
  }

  /**
   * The project that a class was built in: the outermost of the Maven modules around its source.
   */
  public static Catalog around(Class<?> sketch) {
    Path project = null;
    for (Path dir = ClassLocation.sourceOf(sketch).orElse(null);
        dir != null;
        dir = dir.getParent()) {
      if (Files.isRegularFile(dir.resolve("pom.xml"))) {
        project = dir;
      } else if (project != null) {
        break;
      }
    }
    return project == null ? here() : new Catalog(project);
  }

  public Path exports() {
    return home.resolve("exports");
  }

  /** Where new sketches go, a folder each. */
  Path sketchFolders() {
    return home.resolve("sketches").resolve("src");
  }

  /** Every sketch, by name. None is compiled for this. */
  public List<SketchSource> sketches() {
    Map<String, SketchSource> byName = new TreeMap<>();
    for (Path root : Stream.concat(Stream.of(sketchFolders()), bundled().stream()).toList()) {
      SourceFiles.entries(root).stream()
          .filter(Files::isDirectory)
          .flatMap(folder -> SketchSource.in(folder).stream())
          .forEach(source -> byName.putIfAbsent(Names.key(source.name()), source));
    }
    return List.copyOf(byName.values());
  }

  /** The starter that is listed as starter-NAME. */
  public SketchSource starter(String name) {
    Function<SketchSource, String> shortName =
        source -> source.name().replaceFirst("^starter-?", "");
    List<SketchSource> starters =
        sketches().stream().filter(source -> source.folder().endsWith("starters")).toList();
    return Names.choose("starter", name.replaceFirst("(?i)^starter-?", ""), starters, shortName);
  }

  /** The sketch of a name, or at a path: a .java or .pde file, or a sketch's folder. */
  public SketchSource find(String nameOrPath) {
    Path path = Path.of(nameOrPath);
    List<SketchSource> known = path.getNameCount() > 1 ? List.of() : sketches();
    Optional<SketchSource> named = Names.find(nameOrPath, known, SketchSource::name);
    if (named.isPresent()) {
      return named.get();
    } else if (Files.isRegularFile(path)) {
      return SketchSource.ofFile(path);
    } else if (Files.isDirectory(path) && !nameOrPath.isEmpty()) {
      List<SketchSource> inside = SketchSource.in(path);
      if (inside.size() != 1) {
        throw new BadInputException(
            inside.isEmpty()
                ? path
                    + " holds no sketch: no .pde file, and no class that extends PApplet. Name one"
                    + " sketch's own folder."
                : path + " holds " + inside.size() + " sketches. Name one sketch's file.");
      }
      return inside.get(0);
    } else if (nameOrPath.contains(".") || path.getNameCount() > 1) {
      throw new BadInputException("There is no file " + path + ".");
    }
    throw Names.unknown("sketch", nameOrPath, known.stream().map(SketchSource::name).toList());
  }

  /** The sketch that a recipe was made with. {@code file} is where the recipe was read. */
  public SketchSource find(Recipe recipe, Path file) {
    if (recipe.sketch() == null) {
      throw new BadInputException(
          file + " names no sketch. Name the sketch, and give this file as its --preset.");
    }
    List<Path> folders = List.of(file.toAbsolutePath().getParent(), Path.of("").toAbsolutePath());
    List<SketchSource> candidates = new ArrayList<>();
    if (recipe.sources().code() != null) {
      recipe
          .sources()
          .code()
          .candidates(folders)
          .forEach(path -> candidates.add(SketchSource.ofFile(path)));
    }
    candidates.addAll(sketches());
    return Names.find(recipe.sketch(), candidates, SketchSource::name)
        .or(
            () ->
                Names.find(
                    recipe.sketch(),
                    folders.stream().flatMap(folder -> SketchSource.in(folder).stream()).toList(),
                    SketchSource::name))
        .orElseThrow(
            () ->
                new BadInputException(
                    file
                        + " was made by the sketch "
                        + Names.quoted(recipe.sketch())
                        + ", which is not here. Name that sketch's file, and give this file"
                        + " as its --preset."
                        + (recipe.sources().original() == null
                            ? ""
                            : " Or add --original, for the code as it was.")));
  }

  /** Whether a sketch is found by its name alone. */
  public boolean lists(SketchSource source) {
    return sketches().stream().anyMatch(known -> known.file().equals(source.file()));
  }

  /** The jar's own sketches, unpacked into the cache. */
  private static Optional<Path> bundled() {
    Path jar = ClassLocation.codeOf(Catalog.class).orElse(null);
    if (jar == null || !Files.isRegularFile(jar)) {
      return Optional.empty();
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      if (zip.getEntry(BUNDLED) == null) {
        return Optional.empty();
      }
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(entry -> entry.getName().startsWith(BUNDLED + "/") && !entry.isDirectory())
              .toList();
      Fingerprint content = new Fingerprint();
      entries.forEach(entry -> content.add(entry.getName() + entry.getCrc()));
      Path root = Cache.file("bundled/" + content);
      for (ZipEntry entry : entries) {
        Path file = root.resolve(entry.getName());
        if (file.toFile().length() != entry.getSize() || !Files.exists(file)) {
          AtomicFile.write(file, draft -> Files.copy(zip.getInputStream(entry), draft));
        }
      }
      return Optional.of(root.resolve(BUNDLED));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot unpack the sketches of " + jar, e);
    }
  }
}
