package sketchbook.recipe;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import sketchbook.BadInputException;
import sketchbook.support.Fingerprint;

/**
 * A take as a preset in a file that is named after it. The frames of a sequence point to one, so
 * that a long take is not repeated in each of them.
 */
public final class TakeFile {
  /** A take that packs into no more than this is not worth a file. */
  private static final int SHORT = 2000;

  private final Take take;
  private final String packed;

  public TakeFile(Take take) {
    this.take = take;
    packed = PackedTake.pack(take);
  }

  public boolean isLong() {
    return packed.length() > SHORT;
  }

  String fingerprint() {
    return new Fingerprint().add(packed).toString();
  }

  public String name() {
    return name(fingerprint());
  }

  private static String name(String fingerprint) {
    return "take-" + Fingerprint.checked(fingerprint) + ".json";
  }

  public byte[] content() {
    return RecipeWriter.compact(Recipe.of(SettingValues.of(Settings.INPUT, take)))
        .getBytes(StandardCharsets.US_ASCII);
  }

  /** The take that a recipe points to, from the first of some folders that has it. */
  static Take find(String fingerprint, List<Path> folders) {
    String name = name(fingerprint);
    for (Path folder : folders) {
      if (Files.isRegularFile(folder.resolve(name))) {
        return RecipeReader.read(folder.resolve(name), note -> {}, List.of())
            .settings()
            .get(Settings.INPUT)
            .orElse(Take.NONE);
      }
    }
    throw new BadInputException(
        "Its mouse and keys are in "
            + name
            + ", which was written beside the frames. Put that file back.");
  }
}
