package sketchbook.history;

import java.nio.file.Files;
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
import sketchbook.media.Sound;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Parameter;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Sources;
import sketchbook.stage.Variation;
import sketchbook.support.Fingerprint;
import sketchbook.support.Names;

/** Turns a variation into a recipe and back, and follows the files that a recipe names. */
public record StoredVariation(Variation variation) {
  public Variation read(Recipe recipe, Path file) {
    List<Path> folders =
        List.of(
            file.toAbsolutePath().getParent(),
            Variation.WORKING_DIRECTORY,
            variation.source().dataFolder());
    InputFile audio = recipe.sources().audio();
    Variation next =
        audio == null || audio.paths().isEmpty()
            ? variation
            : variation.withAudio(relocate(audio.paths().get(0), audio, folders));
    Set<String> seen = new HashSet<>();
    // Single colours go last, so that they change the palette that the same file names.
    for (String name :
        recipe.params().keySet().stream()
            .sorted(Comparator.comparing(key -> key.contains(".")))
            .toList()) {
      String value = recipe.params().get(name).text();
      try {
        Optional<Parameter> parameter = Names.find(name, variation.parameters(), Parameter::name);
        if (!seen.add(parameter.map(Parameter::name).orElse(Names.key(name)))) {
          throw new BadInputException(
              "The parameter " + Names.quoted(name) + " is there twice. Keep one.");
        }
        if (parameter.isPresent() && parameter.get().namesFile(value)) {
          value =
              relocate(parameter.get().standard(value), recipe.sources().files().get(name), folders)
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
  private static Path relocate(String name, InputFile was, List<Path> folders) {
    List<Path> found = new ArrayList<>(was == null ? List.of() : was.candidates(folders));
    found.addAll(new InputFile(null, List.of(name)).candidates(folders));
    return found.stream()
        .filter(file -> was != null && fingerprint(file).equals(was.fingerprint()))
        .findFirst()
        .orElse(found.isEmpty() ? Variation.locate(name, folders) : found.get(0));
  }

  public Recipe recipe(Path folder) {
    Recipe values = stored(variation.parameters(), folder);
    InputFile code =
        InputFile.of(
            variation.program().fingerprint(),
            variation.source().file(),
            variation.source().isUnpacked()
                ? List.of()
                : List.of(folder, Variation.WORKING_DIRECTORY));
    return new Recipe(
        variation.source().name(),
        new Conditions(
            variation.seed(),
            variation.program().traits().readsDate() ? variation.start() : null,
            variation.heard().isEmpty() ? null : variation.heard(),
            variation.shutter().speltOut()),
        values.params(),
        Delivery.UNSAID,
        new Sources(
            code,
            data(),
            values.sources().files(),
            values.sources().audio(),
            new OriginalFiles(variation.program()).fingerprint()));
  }

  public Recipe stored(List<Parameter> which, Path folder) {
    Map<String, Recipe.Value> values = new LinkedHashMap<>();
    Map<String, InputFile> files = new LinkedHashMap<>();
    for (Parameter parameter : which) {
      Optional<Path> file = variation.file(parameter);
      values.put(
          parameter.name(),
          parameter.stored(
              file.map(path -> path.getFileName().toString()).orElse(variation.value(parameter))));
      file.ifPresent(path -> files.put(parameter.name(), located(path, folder)));
    }
    return new Recipe(
        null,
        new Conditions(variation.seed(), null, null, variation.shutter().speltOut()),
        values,
        Delivery.UNSAID,
        new Sources(null, null, files, audio(folder), null));
  }

  /** It has at least the file's name, by which an error can ask for it. */
  private InputFile audio(Path folder) {
    return variation
        .sound()
        .map(Sound::file)
        .map(
            file -> {
              InputFile found = located(file, folder);
              return found.paths().isEmpty()
                  ? new InputFile(found.fingerprint(), List.of(file.getFileName().toString()))
                  : found;
            })
        .orElse(null);
  }

  private InputFile located(Path file, Path folder) {
    return InputFile.of(
        fingerprint(file),
        file,
        List.of(folder, Variation.WORKING_DIRECTORY, variation.source().dataFolder()));
  }

  public List<String> changesSince(Recipe recipe) {
    List<String> changed = new ArrayList<>();
    if (recipe.sources().code() != null
        && !variation.program().fingerprint().equals(recipe.sources().code().fingerprint())) {
      changed.add("The source of " + variation.source().name());
    }
    InputFile data = recipe.sources().data() == null ? null : data();
    if (recipe.sources().data() != null
        && (data == null || !data.fingerprint().equals(recipe.sources().data().fingerprint()))) {
      changed.add("A file in the data folder of " + variation.source().name());
    }
    String original = recipe.sources().original();
    if (changed.isEmpty()
        && original != null
        && !new OriginalFiles(variation.program()).matches(original)) {
      changed.add("A file of " + variation.source().name());
    }
    for (Parameter parameter : variation.parameters()) {
      InputFile was = recipe.sources().files().get(parameter.name());
      if (was != null) {
        variation
            .file(parameter)
            .filter(file -> !fingerprint(file).equals(was.fingerprint()))
            .ifPresent(file -> changed.add("The input file " + file.getFileName()));
      }
    }
    InputFile audio = recipe.sources().audio();
    if (audio != null && audio.fingerprint() != null) {
      variation
          .audio()
          .filter(Files::isRegularFile)
          .filter(file -> !fingerprint(file).equals(audio.fingerprint()))
          .ifPresent(file -> changed.add("The sound"));
    }
    return changed.stream()
        .map(
            what ->
                what
                    + " has changed since this recipe was made, so the picture may differ."
                    + (original == null ? "" : " Add --original to have it as it was."))
        .toList();
  }

  private InputFile data() {
    List<Path> files = variation.source().dataFiles();
    Fingerprint all = new Fingerprint();
    files.forEach(file -> all.add(file.getFileName().toString()).add(file));
    return files.isEmpty() ? null : new InputFile(all.toString(), List.of());
  }

  private static String fingerprint(Path file) {
    return new Fingerprint().add(file).toString();
  }
}
