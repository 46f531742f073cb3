package sketchbook.stage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sketchbook.BadInputException;
import sketchbook.recipe.Fingerprint;
import sketchbook.recipe.Finish;
import sketchbook.recipe.Frames;
import sketchbook.recipe.Input;
import sketchbook.recipe.Layout;
import sketchbook.recipe.Names;
import sketchbook.recipe.Parameter;
import sketchbook.recipe.Recipe;

/** Turns a cue into a recipe and back, and follows the files that a recipe names. */
record Transcript(Cue cue) {
  Cue read(Recipe recipe, Path file) {
    List<Path> folders =
        List.of(
            file.toAbsolutePath().getParent(), Cue.WORKING_DIRECTORY, cue.source().dataFolder());
    Cue next = cue;
    Set<String> seen = new HashSet<>();
    // Single colours go last, so that they change the palette that the same file names.
    for (String name :
        recipe.params().keySet().stream()
            .sorted(Comparator.comparing(key -> key.contains(".")))
            .toList()) {
      String value = recipe.params().get(name).text();
      try {
        Optional<Parameter> parameter = Names.find(name, cue.parameters(), Parameter::name);
        if (!seen.add(parameter.map(Parameter::name).orElse(Names.key(name)))) {
          throw new BadInputException(
              "The parameter " + Names.quoted(name) + " is there twice. Keep one.");
        }
        if (!value.isBlank()
            && parameter.filter(each -> each.kind() == Parameter.Kind.FILE).isPresent()) {
          value =
              relocate(parameter.get().standard(value), recipe.files().get(name), folders)
                  .toString();
        }
        next = next.with(name, value);
      } catch (BadInputException e) {
        throw new BadInputException(file + ": " + e.getMessage());
      }
    }
    return next;
  }

  /** Of the places where a recipe's file may be now, one that is unchanged is best. */
  private static Path relocate(String name, Input was, List<Path> folders) {
    List<Path> found = new ArrayList<>(was == null ? List.of() : was.candidates(folders));
    found.addAll(new Input(null, List.of(name)).candidates(folders));
    return found.stream()
        .filter(file -> was != null && fingerprint(file).equals(was.fingerprint()))
        .findFirst()
        .orElse(found.isEmpty() ? Cue.locate(name, folders) : found.get(0));
  }

  Recipe recipe(Path folder) {
    Recipe values = stored(cue.parameters(), folder);
    Input code =
        Input.of(
            cue.program().fingerprint(),
            cue.source().file(),
            cue.source().isBundled() ? List.of() : List.of(folder, Cue.WORKING_DIRECTORY));
    return new Recipe(
        cue.source().name(),
        cue.seed(),
        values.params(),
        Layout.UNSAID,
        Frames.UNSAID,
        Finish.UNSAID,
        code,
        data(),
        values.files());
  }

  Recipe stored(List<Parameter> which, Path folder) {
    Map<String, Recipe.Value> values = new LinkedHashMap<>();
    Map<String, Input> files = new LinkedHashMap<>();
    for (Parameter parameter : which) {
      Optional<Path> file = cue.file(parameter);
      values.put(
          parameter.name(),
          parameter.stored(
              file.map(path -> path.getFileName().toString()).orElse(cue.value(parameter))));
      file.ifPresent(
          path ->
              files.put(
                  parameter.name(),
                  Input.of(
                      fingerprint(path),
                      path,
                      List.of(folder, Cue.WORKING_DIRECTORY, cue.source().dataFolder()))));
    }
    return new Recipe(
        null, cue.seed(), values, Layout.UNSAID, Frames.UNSAID, Finish.UNSAID, null, null, files);
  }

  List<String> changesSince(Recipe recipe) {
    List<String> changed = new ArrayList<>();
    if (recipe.source() != null
        && !cue.program().fingerprint().equals(recipe.source().fingerprint())) {
      changed.add("The source of " + cue.source().name());
    }
    Input data = recipe.data() == null ? null : data();
    if (recipe.data() != null
        && (data == null || !data.fingerprint().equals(recipe.data().fingerprint()))) {
      changed.add("A file in the data folder of " + cue.source().name());
    }
    for (Parameter parameter : cue.parameters()) {
      Input was = recipe.files().get(parameter.name());
      if (was != null) {
        cue.file(parameter)
            .filter(file -> !fingerprint(file).equals(was.fingerprint()))
            .ifPresent(file -> changed.add("The input file " + file.getFileName()));
      }
    }
    return changed.stream()
        .map(what -> what + " has changed since this recipe was made, so the picture may differ.")
        .toList();
  }

  private Input data() {
    List<Path> files = cue.source().dataFiles();
    Fingerprint all = new Fingerprint();
    files.forEach(file -> all.add(file.getFileName().toString()).add(file));
    return files.isEmpty() ? null : new Input(all.toString(), List.of());
  }

  private static String fingerprint(Path file) {
    return new Fingerprint().add(file).toString();
  }
}
