package sketchbook.recipe;

import java.util.Objects;
import sketchbook.BadInputException;
import sketchbook.support.Numbers;

/** From one frame to another, or to the sketch's end if {@code last} is null. */
public record FrameRange(int first, Integer last) {
  public static final int MAX_FRAME = 1_000_000;
  public static final FrameRange WHOLE = new FrameRange(1, null);

  public FrameRange {
    if (last != null && last < first) {
      throw new BadInputException(
          "The frames "
              + first
              + ".."
              + last
              + " run backward. Write "
              + last
              + ".."
              + first
              + ".");
    }
  }

  /** Reads A..B, or A.. for all from A on. */
  static FrameRange parse(String text) {
    String[] ends = Numbers.rangeEnds("--frames", text);
    return new FrameRange(frame(ends[0]), ends[1].isEmpty() ? null : frame(ends[1]));
  }

  static int frame(String text) {
    return Numbers.whole("A frame number", text, 1, MAX_FRAME);
  }

  /** With an end, which is the sketch's last frame unless this has its own. */
  public FrameRange endingBy(int length) {
    return last != null ? this : new FrameRange(first, Math.max(first, length));
  }

  @Override
  public String toString() {
    return first + ".." + Objects.toString(last, "");
  }
}
