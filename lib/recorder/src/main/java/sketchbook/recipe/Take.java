package sketchbook.recipe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/** What the mouse and the keys did during a run, in the order of its frames. */
public record Take(List<Input> events) {
  public static final Take NONE = new Take(List.of());
  public static final int MAX_EVENTS = 200_000;

  public Take {
    events = Collections.unmodifiableList(events);
  }

  /** A pointer that rests at X,Y from the first frame on. */
  public static Take resting(String place) {
    String[] parts = place.split(",", -1);
    if (parts.length != 2) {
      throw new BadInputException(
          "--mouse takes X,Y, such as 200,150, not " + Names.quoted(place) + ".");
    }
    return new Take(
        List.of(
            Input.Mouse.of(
                1,
                Input.MouseAction.MOVE,
                coordinate("The mouse's x", parts[0]),
                coordinate("The mouse's y", parts[1]))));
  }

  /** Processing's pointer has whole units. */
  static int coordinate(String what, String text) {
    return (int)
        Math.floor(Numbers.decimal(what, text, -Input.Mouse.FARTHEST, Input.Mouse.FARTHEST));
  }

  public boolean isEmpty() {
    return events.isEmpty();
  }

  /** The frame of the last event, or 0. */
  public int lastFrame() {
    return isEmpty() ? 0 : events.get(events.size() - 1).frame();
  }

  /** The events that a frame is the first to see. */
  public List<Input> at(int frame) {
    return events.subList(countBefore(frame), countBefore(frame + 1));
  }

  /** The take as far as a frame. */
  public Take through(int frame) {
    return frame >= lastFrame()
        ? this
        : new Take(List.copyOf(events.subList(0, countBefore(frame + 1))));
  }

  /** With more events, none of which is earlier than the last. */
  public Take plus(List<Input> later) {
    List<Input> all = new ArrayList<>(events.size() + later.size());
    all.addAll(events);
    all.addAll(later);
    return new Take(all);
  }

  private int countBefore(int frame) {
    int low = 0;
    for (int high = events.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (events.get(middle).frame() < frame) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
