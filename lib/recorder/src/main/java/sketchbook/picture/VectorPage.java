package sketchbook.picture;

/**
 * A drawing, and the page that it is to be written on.
 *
 * @param onPaper whether both are in millimetres. Otherwise the drawing is in the sketch's units.
 * @param bleed the millimetres on each side of the page that are to be cut off
 */
public record VectorPage(Drawing drawing, Page page, boolean onPaper, double bleed) {
  public VectorPage(Drawing drawing, Page page, boolean onPaper) {
    this(drawing, page, onPaper, 0);
  }
}
