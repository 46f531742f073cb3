package sketchbook.picture;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What was drawn on a canvas and has no vector form.
 *
 * @param names the features, as they are named to the user
 * @param count how often one was used since the sketch began, even if it was painted over
 */
public record RasterOnly(Set<String> names, Place place, long count) {
  public static final RasterOnly NONE = new RasterOnly(Set.of(), Place.NOWHERE, 0);

  /** Where the latest raster-only drawing lies in the order of the shapes. */
  public enum Place {
    /** There is none, or an image among the shapes holds it. */
    NOWHERE,
    /** Shapes were drawn after it. */
    BETWEEN,
    /** It came after all of them. */
    OVER,
    /** The renderer cannot tell. */
    ANYWHERE
  }

  RasterOnly heldByImage() {
    return new RasterOnly(names, Place.NOWHERE, count);
  }

  /** With images added to the list, as something that is left out. */
  RasterOnly withImages() {
    Set<String> more = new TreeSet<>(names);
    more.add("images");
    return new RasterOnly(more, Place.OVER, count);
  }

  /** The note for the user on how a vector file handles these features, if there are any. */
  public Optional<String> note(String file) {
    if (names.isEmpty()) {
      return Optional.empty();
    }
    String what = "what has no vector form: " + String.join(", ", names) + ".";
    return Optional.of(
        place == Place.NOWHERE
            ? file + " has an image, under any later shapes, for " + what
            : file + " leaves out " + what + " A PNG has it all.");
  }
}
