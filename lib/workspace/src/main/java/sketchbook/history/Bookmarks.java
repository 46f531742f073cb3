package sketchbook.history;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import sketchbook.BadInputException;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Sources;
import sketchbook.source.SketchSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.stage.Composition;
import sketchbook.stage.SketchException;
import sketchbook.support.AtomicFile;
import sketchbook.support.Fingerprint;

/** Where the studio left each sketch: its settings, its values, its take and the frame. */
public final class Bookmarks {
  /** How many visits Undo reaches back through. */
  private static final int VISITS = 50;

  private Bookmarks() {}

  public static Path file(SketchSource sketch) {
    return file(sketch.file());
  }

  private static Path file(Path sketch) {
    return History.folder().resolve("studio").resolve(History.keyOf(sketch) + ".json");
  }

  private static Path earlier(Path sketch) {
    return file(sketch).resolveSibling(History.keyOf(sketch) + "-earlier");
  }

  private static List<Path> oldestFirst(Path sketch) {
    return SourceFiles.entries(earlier(sketch)).stream()
        .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
        .toList();
  }

  /** Comes before a bookmark is written over by another visit. Those are kept for good. */
  public static void keep(SketchSource sketch) throws IOException {
    if (Files.exists(file(sketch))) {
      byte[] json = Files.readAllBytes(file(sketch));
      AtomicFile.write(
          earlier(sketch.file()).resolve(new Fingerprint().add(json) + ".json"),
          draft -> Files.write(draft, json));
    }
  }

  /** How the latest visits to a composition's sketch left it, the oldest first. */
  public static List<StoredRecipe> visits(Composition code) {
    follow(code);
    List<Path> files = new ArrayList<>(oldestFirst(code.source().file()));
    files.add(file(code.source()));
    List<StoredRecipe> visits = new ArrayList<>();
    for (Path file : files.subList(Math.max(0, files.size() - VISITS), files.size())) {
      try {
        visits.add(StoredRecipe.read(file, note -> {}));
      } catch (BadInputException missingOrDamaged) {
        // There is nothing to go back to in it.
      }
    }
    return visits;
  }

  /** Brings a sketch's bookmarks along if it has moved. */
  private static void follow(Composition code) {
    try {
      SketchPlace.seen(code.program(), false);
    } catch (IOException readOnlyHistory) {
      // The studio says so when it first saves its state.
    }
  }

  /** Where the studio last was with a composition's sketch, as far as its code still allows. */
  public static Optional<Composition> last(Composition code, Consumer<String> notes) {
    Path file = file(code.source());
    follow(code);
    try {
      return Optional.of(file)
          .filter(Files::exists)
          .map(kept -> StoredRecipe.read(kept, notes).inPlaceOf(code, notes));
    } catch (BadInputException | SketchException e) {
      notes.accept("The studio cannot go on where it left off. " + e.getMessage());
      return Optional.empty();
    }
  }

  /** What the file holds. Files keep their absolute paths, since it never leaves the machine. */
  public static String json(Composition composition) {
    Map<String, Recipe.Value> values = new TreeMap<>();
    composition.changes().forEach((name, value) -> values.put(name, new Recipe.Value(value, true)));
    return RecipeWriter.compact(
        new Recipe(null, composition.settingsWithTake(), values, Sources.NONE));
  }

  /** Gives a sketch the bookmarks that it had at another place, with each file where it is now. */
  static void copy(Path from, SketchSource to, UnaryOperator<Path> moved) throws IOException {
    for (Path visit : oldestFirst(from)) {
      copy(visit, earlier(to.file()).resolve(visit.getFileName()), moved);
    }
    copy(file(from), file(to), moved);
  }

  private static void copy(Path from, Path to, UnaryOperator<Path> moved) throws IOException {
    if (Files.exists(from) && !Files.exists(to)) {
      try {
        Recipe was = StoredRecipe.read(from, note -> {}).recipe();
        Map<String, Recipe.Value> values = new TreeMap<>(was.params());
        values.replaceAll(
            (name, value) ->
                new File(value.text()).isAbsolute()
                    ? new Recipe.Value(moved.apply(Path.of(value.text())).toString(), true)
                    : value);
        SettingValues settings =
            was.settings().withFiles(file -> InputFile.at(moved.apply(file.path().orElseThrow())));
        AtomicFile.write(
            to,
            draft ->
                Files.writeString(
                    draft, RecipeWriter.compact(new Recipe(null, settings, values, Sources.NONE))));
        Files.setLastModifiedTime(to, Files.getLastModifiedTime(from));
      } catch (BadInputException | InvalidPathException damaged) {
        // The studio starts afresh, as it would have at the old place.
      }
    }
  }
}
