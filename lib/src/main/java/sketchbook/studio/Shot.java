package sketchbook.studio;

import java.awt.image.BufferedImage;
import sketchbook.recipe.Size;
import sketchbook.stage.Cue;
import sketchbook.stage.Picture;

/**
 * A frame as the preview shows it, and what the timeline must know of its sketch.
 *
 * @param units the sketch's width and height
 * @param length the last frame
 */
record Shot(Picture picture, Cue cue, Size units, int frame, int length, float rate) {
  BufferedImage image() {
    return picture.image();
  }
}
