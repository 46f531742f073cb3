package sketchbook.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Recipe;
import sketchbook.runtime.ClassLocation;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.Names;

/**
 * A sketchbook on disk: its sketches, and the folder that its exports go to.
 *
 * @param home an {@link OwnFolder}, the top of the project, or any folder that the jar is run in
 */
public record Catalog(Path home) {

  public Catalog {
    home = home.toAbsolutePath().normalize();
  }

  /** The user's own sketchbook if the working directory lies in one, and else the launcher's. */
  public static Catalog here() {
    return OwnFolder.around(Path.of("")).map(Catalog::new).orElseGet(Catalog::ofLauncher);
  }

  /** The sketchbook of ./sketch, or else the working directory. */
  static Catalog ofLauncher() {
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
      if (OwnFolder.isMarked(dir)) {
        return new Catalog(dir);
      } else if (Files.isRegularFile(dir.resolve("pom.xml"))) {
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
    return home.resolve(isOwn() ? "src" : "sketches/src");
  }

  /** Where new .pde sketches go. In the user's own folder that is where Processing looks. */
  Path pdeFolders() {
    return isOwn() ? home : sketchFolders();
  }

  /** Whether "sketch init" made it. */
  public boolean isOwn() {
    return OwnFolder.isMarked(home);
  }

  /** Every sketch that is this sketchbook's. None is compiled for this. */
  public List<SketchSource> sketches() {
    return isOwn() ? SketchFolders.under(home, exports()) : examples();
  }

  /** The sketches that come with Sketchbook, by name, and any that were added to its own folder. */
  public List<SketchSource> examples() {
    Map<String, SketchSource> byName = new TreeMap<>();
    for (Path root :
        Stream.concat(
                Stream.of((isOwn() ? ofLauncher() : this).home.resolve("sketches/src")),
                LibraryJar.unpackedSketches().stream())
            .toList()) {
      SourceFiles.entries(root).stream()
          .filter(Files::isDirectory)
          .flatMap(folder -> SketchSource.in(folder).stream())
          .forEach(source -> byName.putIfAbsent(Names.key(source.name()), source));
    }
    return List.copyOf(byName.values());
  }

  /** The sketches of a name. One of the user's own hides an example. */
  public List<SketchSource> named(String name) {
    Predicate<SketchSource> hasName = source -> Names.key(source.name()).equals(Names.key(name));
    List<SketchSource> found = sketches().stream().filter(hasName).toList();
    return found.isEmpty() && isOwn() ? examples().stream().filter(hasName).toList() : found;
  }

  /** The starter that is listed as starter-NAME. */
  public SketchSource starter(String name) {
    Function<SketchSource, String> shortName =
        source -> source.name().replaceFirst("^starter-?", "");
    List<SketchSource> starters =
        examples().stream().filter(source -> source.folder().endsWith("starters")).toList();
    return Names.choose("starter", name.replaceFirst("(?i)^starter-?", ""), starters, shortName);
  }

  /** The sketch of a name, or at a path: a .java or .pde file, or a sketch's folder. */
  public SketchSource find(String nameOrPath) {
    Path path = Path.of(nameOrPath);
    List<SketchSource> named = path.getNameCount() > 1 ? List.of() : named(nameOrPath);
    if (named.size() == 1) {
      return named.get(0);
    } else if (named.size() > 1 && !Files.exists(path)) {
      throw new BadInputException(
          "Several sketches have the name "
              + Names.quoted(nameOrPath)
              + ". Give one's path: "
              + named.stream()
                  .map(each -> SketchFolders.label(each, home))
                  .collect(Collectors.joining(", "))
              + ".");
    } else if (isOwn() && !Files.exists(path) && Files.exists(home.resolve(path))) {
      return find(home.resolve(path).toString());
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
    throw Names.unknown(
        "sketch",
        nameOrPath,
        Stream.concat(sketches().stream(), examples().stream())
            .map(SketchSource::name)
            .distinct()
            .toList());
  }

  /**
   * The sketch of a recipe's name, where the recipe points or in this sketchbook. {@code file} is
   * where it was read.
   */
  public Optional<SketchSource> find(Recipe recipe, Path file) {
    List<Path> folders = List.of(file.toAbsolutePath().getParent(), Path.of("").toAbsolutePath());
    InputFile code = recipe.sources().code();
    List<SketchSource> pointedTo =
        code == null
            ? List.of()
            : code.candidates(folders).stream().map(SketchSource::ofFile).toList();
    return Names.find(recipe.sketch(), pointedTo, SketchSource::name)
        .or(
            () ->
                Optional.of(named(recipe.sketch()))
                    .filter(all -> all.size() == 1)
                    .map(all -> all.get(0)))
        .or(
            () ->
                Names.find(
                    recipe.sketch(),
                    folders.stream().flatMap(folder -> SketchSource.in(folder).stream()).toList(),
                    SketchSource::name));
  }

  /** Whether a sketch is found by its name alone. */
  public boolean lists(SketchSource source) {
    return named(source.name()).stream()
        .map(SketchSource::file)
        .toList()
        .equals(List.of(source.file()));
  }
}
