package sketchbook.studio.playback;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import processing.core.PConstants;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Input;
import sketchbook.recipe.Take;

/**
 * Makes a take of what the user does. A press records, from the present frame and over whatever
 * came after it. Merely moving the pointer records only at the growing end of a take, while it
 * plays. It is used under the player's lock.
 */
final class TakeRecorder {
  /** More moves than this in one frame add bytes, and nothing that shows. */
  private static final int MAX_MOVES = 2;

  private Take take = Take.NONE;

  /** Events that have no frame yet. */
  private final Deque<Input> waiting = new ArrayDeque<>();

  /** The presses that have been accepted and not released. */
  private final List<Input> held = new ArrayList<>();

  /**
   * Modifier keys that are down. They count only once they are part of something for the sketch.
   */
  private final List<Input> modifiers = new ArrayList<>();

  /** The last mouse event accepted since recording began, or null. */
  private Input.Mouse pointer;

  private boolean recording;
  private int changedFrom = Integer.MAX_VALUE;

  Take take() {
    return take;
  }

  boolean isRecording() {
    return recording;
  }

  boolean hasWaiting() {
    return !waiting.isEmpty();
  }

  boolean isHolding() {
    return !held.isEmpty();
  }

  /** Whether something is held, or more than a hovering pointer waits. */
  boolean isInGesture() {
    return isHolding() || waiting.stream().anyMatch(Input::isRelease);
  }

  /** Whether there is no room for more, but for the releases of what is held. */
  boolean isFull(int frame) {
    return take.through(frame).events().size() + waiting.size() > Take.MAX_EVENTS - 1000
        || frame > FrameRange.MAX_FRAME - 1000;
  }

  /** The first frame whose events have changed since this was last asked. */
  int changedFrom() {
    int first = changedFrom;
    changedFrom = Integer.MAX_VALUE;
    return first;
  }

  void replace(Take other) {
    stop();
    changedFrom = other == take ? changedFrom : 1;
    take = other;
  }

  /** Ends the recording, with nothing left held down. What waits is dropped. */
  void stop() {
    waiting.clear();
    if (isHolding()) {
      changedFrom = Math.min(changedFrom, take.lastFrame() + 1);
      take = released(take, take.lastFrame() + 1);
    }
    recording = false;
    pointer = null;
    held.clear();
    modifiers.clear();
  }

  /** The modifiers that are down were for the studio. */
  void forgetModifiers() {
    modifiers.clear();
  }

  /** The window will not hear of the release of keys that are down now. */
  void releaseKeys() {
    forgetModifiers();
    held.stream()
        .filter(Input.Key.class::isInstance)
        .toList()
        .forEach(key -> offer(release(key, null), false));
  }

  /**
   * Hears of an event. If that begins a gesture, it returns the take that undoing it would bring
   * back.
   */
  Optional<Take> offer(Input event, boolean playing) {
    boolean live = playing && (recording || take.isEmpty());
    if (event.isRelease()) {
      Optional<Input> tapped =
          modifiers.stream().filter(key -> isSameControl(key, event)).findFirst();
      modifiers.removeIf(key -> isSameControl(key, event));
      tapped.filter(key -> live).ifPresent(this::accept);
      if (held.removeIf(press -> isSameControl(press, event))) {
        accept(event);
      }
    } else if (event instanceof Input.Key key && key.isModifier()) {
      if (key.code() == PConstants.SHIFT && (live || isHolding())) {
        accept(key);
      } else if (modifiers.stream().noneMatch(down -> isSameControl(down, key))) {
        modifiers.add(key);
      }
    } else if (!(event instanceof Input.Mouse mouse)
        || mouse.isPress()
        || mouse.action() == Input.MouseAction.WHEEL) {
      return begin(event);
    } else if (live || isHolding()) {
      accept(event);
    }
    return Optional.empty();
  }

  private Optional<Take> begin(Input event) {
    boolean goesOn =
        isHolding()
            || !event.isPress() && pointer != null && pointer.action() == Input.MouseAction.WHEEL;
    Take before = hasWaiting() ? released(take, take.lastFrame() + 1) : take;
    modifiers.forEach(this::accept);
    modifiers.clear();
    if (event instanceof Input.Mouse mouse) {
      if (pointer == null || pointer.action() == Input.MouseAction.EXIT) {
        accept(Input.Mouse.of(0, Input.MouseAction.ENTER, mouse.x(), mouse.y()));
      }
      if (pointer.action() == Input.MouseAction.ENTER
          || pointer.x() != mouse.x()
          || pointer.y() != mouse.y()) {
        accept(Input.Mouse.of(0, Input.MouseAction.MOVE, mouse.x(), mouse.y()));
      }
    }
    accept(event);
    return goesOn ? Optional.empty() : Optional.of(before);
  }

  private void accept(Input event) {
    waiting.add(event);
    pointer = event instanceof Input.Mouse mouse ? mouse : pointer;
    if (event.isPress()) {
      held.removeIf(press -> isSameControl(press, event));
      held.add(event);
    }
  }

  /**
   * Gives a frame the events that wait. A widget must be drawn under the pointer before it can be
   * pressed, and draw() must see a press and the end of a drag before the release, so some wait for
   * the frame after.
   */
  void record(int frame) {
    if (!recording) {
      take = released(take.through(frame - 1), frame);
      recording = true;
    }
    List<Input> batch = new ArrayList<>();
    boolean unseen = false;
    int moves = 0;
    while (hasWaiting()
        && !(waiting.peek().isRelease() && unseen)
        && !(waiting.peek() instanceof Input.Mouse next && next.isPress() && !batch.isEmpty())) {
      Input event = waiting.remove().at(frame);
      moves =
          event instanceof Input.Mouse mouse && mouse.action() == Input.MouseAction.MOVE
              ? moves + 1
              : 0;
      if (moves > MAX_MOVES) {
        batch.remove(batch.size() - 1);
      }
      batch.add(event);
      unseen |= event.isPress() || moves > 0;
      if (event instanceof Input.Mouse && event.isPress()) {
        // Otherwise draw() would miss the place where a stroke began.
        break;
      }
    }
    take = take.plus(batch);
    changedFrom = Math.min(changedFrom, frame);
  }

  /** A take, and then in a frame the release of all that it leaves held. */
  private static Take released(Take take, int frame) {
    List<Input> down = new ArrayList<>();
    Input.Mouse last = null;
    for (Input event : take.events()) {
      last = event instanceof Input.Mouse mouse ? mouse : last;
      if (event.isPress() || event.isRelease()) {
        down.removeIf(press -> isSameControl(press, event));
      }
      if (event.isPress()) {
        down.add(event);
      }
    }
    Input.Mouse place = last;
    return down.isEmpty()
        ? take
        : take.plus(down.stream().map(press -> release(press, place).at(frame)).toList());
  }

  /** Its count is 0, so that the sketch gets no mouseClicked(). */
  private static Input release(Input press, Input.Mouse place) {
    return press instanceof Input.Key key
        ? new Input.Key(0, Input.KeyAction.RELEASE, key.key(), key.code(), 0)
        : new Input.Mouse(
            0,
            Input.MouseAction.RELEASE,
            place.x(),
            place.y(),
            ((Input.Mouse) press).button(),
            0,
            0);
  }

  private static boolean isSameControl(Input a, Input b) {
    return a instanceof Input.Key one && b instanceof Input.Key other
        ? one.code() == other.code()
        : a instanceof Input.Mouse first
            && b instanceof Input.Mouse second
            && first.button() == second.button();
  }
}
