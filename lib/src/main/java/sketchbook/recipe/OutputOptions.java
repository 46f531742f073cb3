package sketchbook.recipe;

import java.util.List;
import sketchbook.support.Names;

/** The options of an output. A part is null where the recipe does not say. */
public record OutputOptions(
    Quality quality, Boolean transparent, Boolean plotter, Plotting plotting) {
  public static final OutputOptions UNSAID = new OutputOptions(null, null, null, Plotting.UNSAID);

  /** How a video trades time and bytes for fidelity. */
  public enum Quality {
    DRAFT,
    GOOD,
    BEST;

    @Override
    public String toString() {
      return Names.dashed(name());
    }
  }

  /** Reads a quality's name, or null. */
  public static Quality quality(String name) {
    return name == null
        ? null
        : Names.choose("quality", name, List.of(Quality.values()), Quality::toString);
  }

  public boolean isTransparent() {
    return Boolean.TRUE.equals(transparent);
  }

  public boolean isPlotter() {
    return plotter != null ? plotter : plotting.followsThePicture();
  }

  /** This, with what it leaves unsaid taken from another. */
  public OutputOptions over(OutputOptions base) {
    return new OutputOptions(
        Recipe.either(quality, base.quality),
        Recipe.either(transparent, base.transparent),
        Recipe.either(plotter, base.plotter),
        plotting.over(base.plotting));
  }
}
