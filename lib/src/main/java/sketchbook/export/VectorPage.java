package sketchbook.export;

import sketchbook.Internal;
import sketchbook.stage.Drawing;
import sketchbook.stage.Page;

/**
 * A drawing, and the page that it is to be written on.
 *
 * @param onPaper whether both are in millimetres. Otherwise the drawing is in the sketch's units.
 */
@Internal
public record VectorPage(Drawing drawing, Page page, boolean onPaper) {}
