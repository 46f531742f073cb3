package sketchbook.recipe;

import java.util.List;

/** How a recipe's picture is delivered. A part is null where the recipe does not say. */
public record Finish(Quality quality, Boolean transparent, Boolean plotter) {
  public static final Finish UNSAID = new Finish(null, null, null);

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
    return Boolean.TRUE.equals(plotter);
  }

  /** This, with what it leaves unsaid taken from another. */
  public Finish over(Finish base) {
    return new Finish(
        Recipe.either(quality, base.quality),
        Recipe.either(transparent, base.transparent),
        Recipe.either(plotter, base.plotter));
  }
}
