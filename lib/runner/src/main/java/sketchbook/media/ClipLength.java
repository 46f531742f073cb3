package sketchbook.media;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;

/** Decides whether a sketch plays a file through, and so should last as long as that file does. */
public final class ClipLength {
  /**
   * A shorter file that starts after setup() is a sound effect, and the sketch goes on after it.
   */
  private static final double SHORTEST_MILLIS = 2000;

  private record Start(Object file, double millis, boolean inSetup, DoubleSupplier millisLeft) {}

  private final Playback playback;
  private final List<Start> starts = new ArrayList<>();
  private final Set<Object> files = new HashSet<>();
  private OptionalDouble end = OptionalDouble.empty();

  ClipLength(Playback playback) {
    this.playback = playback;
  }

  /**
   * Says that a file has started to play. Only its first time counts.
   *
   * @param millisLeft is asked before the next frame, so that a jump or a pause just after play()
   *     counts. It gives 0 if the file is not playing, and infinity if it loops.
   */
  public synchronized void started(Object file, DoubleSupplier millisLeft) {
    starts.add(new Start(file, playback.now(), playback.clock().isInSetup(), millisLeft));
  }

  synchronized void settle() {
    for (Start start : starts) {
      double left = start.millisLeft.getAsDouble();
      if (left > 0
          && files.add(start.file)
          && Double.isFinite(left)
          && (start.inSetup || left >= SHORTEST_MILLIS)) {
        end = OptionalDouble.of(Math.max(end.orElse(0), start.millis + left));
      }
    }
    starts.clear();
  }

  synchronized OptionalDouble end() {
    return end;
  }

  synchronized boolean playsMore() {
    return files.size() > 1;
  }
}
