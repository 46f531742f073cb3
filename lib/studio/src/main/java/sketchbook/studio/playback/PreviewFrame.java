package sketchbook.studio.playback;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import sketchbook.media.PlayedSound;
import sketchbook.picture.Picture;
import sketchbook.recipe.Fit;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Take;
import sketchbook.stage.Composition;

/**
 * A frame as the preview shows it, and what the timeline must know of its sketch.
 *
 * @param composition with no take, which is beside it
 * @param toUnits from the picture's pixels to the sketch's units
 * @param clipLength the frames that a clip has unless it is asked for others
 * @param millis the frame's time in the clip
 * @param played what the sketch has played lately, or null if it plays nothing
 */
public record PreviewFrame(
    Picture picture,
    Composition composition,
    Take take,
    AffineTransform toUnits,
    Fit fit,
    int frame,
    int clipLength,
    float rate,
    double millis,
    PlayedSound played) {
  public BufferedImage image() {
    return picture.image();
  }

  /** When a frame starts. */
  public double millisAt(int number) {
    return (number - 1) * 1000.0 / rate;
  }

  /** The last frame of the timeline. */
  public int length() {
    return IntStream.of(
            frame, clipLength, take.lastFrame(), composition.keyframes().lastFrame(), part().last())
        .max()
        .orElseThrow();
  }

  /** The frames that are looped and exported. */
  public FrameRange part() {
    return composition.timing().part().endingBy(clipLength);
  }
}
