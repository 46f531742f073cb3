package sketchbook.picture;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What was drawn on a canvas and has no vector form.
 *
 * @param count how often such a thing was drawn since the sketch began, wiped or not
 */
public record RasterOnly(Set<String> names, Place place, long count) {
  public static final RasterOnly NONE = new RasterOnly(Set.of(), Place.NOWHERE, 0);

  /** Where the last of it lies among the shapes. */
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

  /** The same, once an image holds it. */
  RasterOnly filled() {
    return new RasterOnly(names, Place.NOWHERE, count);
  }

  /** The same and one more, at the top. */
  public RasterOnly and(String name) {
    Set<String> more = new TreeSet<>(names);
    more.add(name);
    return new RasterOnly(more, Place.OVER, count);
  }

  /** What to tell the user of a file that should hold the drawing. */
  public Optional<String> note(String file) {
    String list = String.join(", ", names);
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            place == Place.NOWHERE
                ? file
                    + " has an image, under any later shapes, for what has no vector form: "
                    + list
                    + "."
                : file + " leaves out what has no vector form: " + list + ". A PNG has it all.");
  }
}
