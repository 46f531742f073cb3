package sketchbook.plan;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import sketchbook.BadInputException;
import sketchbook.picture.PageLayout;
import sketchbook.stage.Composition;

/** Decides the names of the files that the user has not named in full. */
public final class FileNames {
  /** The names of an edition's prints, for a user who gives none. */
  public static final String PRINTS = "{sketch}-{n}-{seed}";

  /** The names of a sequence's frames, in a folder of their own. */
  public static final String FRAMES = "f-####.png";

  private FileNames() {}

  /** Such as vines-7, with no ending. */
  public static String ofExport(Composition picture) {
    return picture.source().name() + "-" + picture.seed();
  }

  /** What tells an export from those of the same seed on other pages: -A3, -4x5 or -1000x707. */
  public static String ofPage(PageLayout layout) {
    if (layout.isOnPaper()) {
      return "-" + layout.paper().name();
    }
    return layout
        .pageShape()
        .map(
            shape ->
                "-"
                    + (shape.width() + shape.height() <= 30
                        ? shape.width() + "x" + shape.height()
                        : layout.size()))
        .orElse("");
  }

  /**
   * The file of each print of an edition. It is an error if two are the same.
   *
   * @param folder what the names are in. It is taken as it is, whatever its own name.
   * @param names a file's name, where {sketch}, {seed} and {n} stand for each print's
   */
  public static List<Path> ofPrints(Path folder, String names, String sketch, List<Long> seeds) {
    Map<String, Path> files = new LinkedHashMap<>();
    for (long seed : seeds) {
      String number =
          String.format(
              Locale.ROOT, "%0" + Integer.toString(seeds.size()).length() + "d", files.size() + 1);
      Path file =
          folder.resolve(
              names
                  .replace("{n}", number)
                  .replace("{seed}", Long.toString(seed))
                  .replace("{sketch}", sketch));
      if (files.put(file.normalize().toString(), file) != null) {
        throw new BadInputException("Two prints would both be " + file + ". Put {n} in the name.");
      }
    }
    return List.copyOf(files.values());
  }
}
