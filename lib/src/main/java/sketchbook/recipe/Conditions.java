package sketchbook.recipe;

/**
 * What a run depends on beside its code and parameters. A part is null where a recipe does not say.
 */
public record Conditions(Long seed) {
  public static final Conditions UNSAID = new Conditions(null);

  /** This, with what it leaves unsaid taken from another. */
  public Conditions over(Conditions base) {
    return new Conditions(Recipe.either(seed, base.seed));
  }
}
