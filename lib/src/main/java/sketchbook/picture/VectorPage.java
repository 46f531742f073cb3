package sketchbook.picture;

/**
 * A drawing, and the page that it is to be written on.
 *
 * @param onPaper whether both are in millimetres. Otherwise the drawing is in the sketch's units.
 */
public record VectorPage(Drawing drawing, Page page, boolean onPaper) {}
