package sketchbook.plan;

import sketchbook.options.Timing;
import sketchbook.runtime.Clock;
import sketchbook.stage.Piece;

/**
 * How --retime spreads the whole of a piece over a clip. The picture after the last would be the
 * one just past the piece's end, so a loop keeps its seam.
 *
 * @param askedSeconds the piece's length if the user gave it, or null
 * @param lastFrame the piece's last frame
 * @param pictures how many the whole piece comes to
 * @param rate the pictures in one second of the sketch's time
 */
public record Retiming(Double askedSeconds, int lastFrame, int pictures, double rate) {
  /** It is right once the piece has been played to the last frame that this gives. */
  public static Retiming of(Timing timing, Piece piece, double fps) {
    Double asked = timing.seconds() != null ? timing.seconds() : timing.whole();
    int pictures = (int) Math.max(1, Math.rint(timing.retime() * fps));
    int frame = asked == null ? piece.length() : piece.framesIn(asked);
    Clock clock = piece.clock();
    double millis =
        asked != null
            ? 1000 * asked
            : Math.max(
                clock.millisAt(frame + 1),
                clock.hasWaited() ? clock.millisAt(frame) + 1000 / clock.rate() : 0);
    return new Retiming(asked, frame, pictures, 1000 * pictures / millis);
  }
}
