package sketchbook.canvas;

import java.util.Optional;
import processing.core.PImage;

/** An image that may also have been drawn at the output's scale. */
public interface SharpSource {
  /** The image at that scale, if that shows more. It holds until this one changes. */
  Optional<PImage> sharpImage();
}
