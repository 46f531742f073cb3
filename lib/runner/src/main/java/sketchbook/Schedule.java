package sketchbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import sketchbook.runtime.SketchState;

/**
 * The parts of a growing picture, each with the frames over which it grows. A part is a function
 * that draws itself at a progress from 0 to 1.
 *
 * <p>Call {@link #drawFinished} from {@code draw()} and {@link #drawGrowing} from {@code
 * drawMoving()}. Each part then lands on the canvas exactly once.
 */
public final class Schedule {
  private record Part(double start, double end, DoubleConsumer drawing) {}

  private final List<Part> parts = new ArrayList<>();
  private final Map<Integer, List<Part>> byLastFrame = new HashMap<>();
  private int end;

  /** Adds a part that is at 0 on frame {@code start} and whole from frame {@code end} on. */
  public void add(double start, double end, DoubleConsumer drawing) {
    Part part = new Part(start, end, drawing);
    int lastFrame = Math.max(1, (int) Math.ceil(end));
    parts.add(part);
    byLastFrame.computeIfAbsent(lastFrame, frame -> new ArrayList<>()).add(part);
    this.end = Math.max(this.end, lastFrame);
  }

  /** The first frame on which every part is whole. */
  public int end() {
    return end;
  }

  /** Draws the parts that become whole on this frame. */
  public void drawFinished(int frame) {
    for (Part part : byLastFrame.getOrDefault(frame, List.of())) {
      part.drawing.accept(1);
    }
  }

  /**
   * Draws the parts that have begun by this frame and are not yet whole. Under motion blur, they
   * grow on between frames.
   */
  public void drawGrowing(int frame) {
    double now = frame + SketchState.running().map(state -> state.clock().between()).orElse(0.0);
    for (Part part : parts) {
      if (part.start < now && frame < part.end) {
        part.drawing.accept(now >= part.end ? 1 : (now - part.start) / (part.end - part.start));
      }
    }
  }
}
