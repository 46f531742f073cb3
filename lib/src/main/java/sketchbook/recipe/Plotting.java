package sketchbook.recipe;

/**
 * What a plot does beyond drawing outlines. A part is null where the recipe does not say.
 *
 * @param pen the width of its line, in millimetres
 */
public record Plotting(Boolean hideLines, Boolean hatch, Double pen) {
  public static final Plotting UNSAID = new Plotting(null, null, null);

  private static final double FINEST_PEN = 0.05;

  /** Reads the pen's width as a length, such as 0.5mm. Any part may be null. */
  public static Plotting parse(Boolean hideLines, Boolean hatch, String pen) {
    return new Plotting(
        hideLines, hatch, pen == null ? null : Paper.millimetres("The pen", pen, FINEST_PEN));
  }

  public boolean hidesLines() {
    return Boolean.TRUE.equals(hideLines);
  }

  public boolean hatches() {
    return Boolean.TRUE.equals(hatch);
  }

  /** Whether this asks for more than the bare outlines. */
  public boolean followsThePicture() {
    return hidesLines() || hatches() || pen != null;
  }

  /** The same, with nothing left to a default. */
  public Plotting speltOut() {
    return new Plotting(hidesLines(), hatches(), pen);
  }

  /** This, with what it leaves unsaid taken from another. */
  Plotting over(Plotting base) {
    return new Plotting(
        Recipe.either(hideLines, base.hideLines),
        Recipe.either(hatch, base.hatch),
        Recipe.either(pen, base.pen));
  }
}
