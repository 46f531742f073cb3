package sketchbook.options;

import sketchbook.recipe.FrameRange;

/**
 * Which moments of a sketch are wanted. Frames count from 1 at the sketch's own rate, and lengths
 * are in seconds. What was not asked for is null.
 *
 * @param frame of a still
 * @param seconds the clip's length
 * @param retime the time in which the whole piece is played
 * @param whole the length of the piece that is retimed, if {@code seconds} has given way to a range
 * @param picture the number of one file in a retimed sequence
 * @param hold the frame that every picture shows, while keyframes move on
 * @param shutter in degrees, or 0 for no blur
 * @param samples the instants in one picture
 */
public record Timing(
    Integer frame,
    FrameRange range,
    Double seconds,
    Double retime,
    Double whole,
    Integer picture,
    Integer hold,
    Double fps,
    double shutter,
    int samples) {
  public boolean isBlurred() {
    return samples > 1;
  }

  public boolean isRetimed() {
    return retime != null;
  }

  /** Whether it says where a clip ends. */
  public boolean namesClip() {
    return range != null || seconds != null;
  }

  /** The frames of the clip, which may have no end. */
  public FrameRange part() {
    return range != null ? range : FrameRange.WHOLE;
  }
}
