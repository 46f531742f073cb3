package sketchbook.recipe;

import sketchbook.support.Numbers;

/**
 * Motion blur. A part is null where the recipe does not say.
 *
 * @param degrees the share of each output frame that is seen, where 360 is all of it and 0 is no
 *     blur
 * @param samples how many instants of that are averaged
 */
public record Shutter(Double degrees, Integer samples) {
  public static final Shutter UNSAID = new Shutter(null, null);
  public static final Shutter NONE = new Shutter(0.0, null);
  private static final int USUAL_SAMPLES = 8;

  /** Reads the parts as users write them. Either may be null. */
  public static Shutter parse(String degrees, String samples) {
    return new Shutter(
        degrees == null
            ? null
            : Numbers.decimal("shutter", degrees.strip().replaceFirst("°$", ""), 0, 360),
        samples == null ? null : Numbers.whole("samples", samples, 1, 1024));
  }

  public boolean blurs() {
    return degrees != null && degrees > 0 && count() > 1;
  }

  /** The number of instants. */
  public int count() {
    return Recipe.either(samples, USUAL_SAMPLES);
  }

  /** With both parts said if it blurs, and else with neither. */
  public Shutter speltOut() {
    return blurs() ? new Shutter(degrees, count()) : UNSAID;
  }

  /** This, with what it leaves unsaid taken from another. */
  public Shutter over(Shutter base) {
    return new Shutter(Recipe.either(degrees, base.degrees), Recipe.either(samples, base.samples));
  }
}
