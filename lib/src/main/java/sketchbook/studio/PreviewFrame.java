package sketchbook.studio;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import sketchbook.recipe.Size;
import sketchbook.stage.Picture;
import sketchbook.stage.Variation;

/**
 * A frame as the preview shows it, and what the timeline must know of its sketch.
 *
 * @param units the sketch's width and height
 * @param toUnits from the picture's pixels to those units
 * @param length the last frame
 */
record PreviewFrame(
    Picture picture,
    Variation variation,
    Size units,
    AffineTransform toUnits,
    int frame,
    int length,
    float rate) {
  BufferedImage image() {
    return picture.image();
  }
}
