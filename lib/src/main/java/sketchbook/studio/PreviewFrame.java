package sketchbook.studio;

import java.awt.image.BufferedImage;
import sketchbook.recipe.Size;
import sketchbook.stage.Picture;
import sketchbook.stage.Variation;

/**
 * A frame as the preview shows it, and what the timeline must know of its sketch.
 *
 * @param units the sketch's width and height
 * @param length the last frame
 */
record PreviewFrame(
    Picture picture, Variation variation, Size units, int frame, int length, float rate) {
  BufferedImage image() {
    return picture.image();
  }
}
