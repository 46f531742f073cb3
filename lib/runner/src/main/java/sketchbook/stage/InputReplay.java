package sketchbook.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import processing.core.PConstants;
import processing.event.Event;
import processing.event.KeyEvent;
import processing.event.MouseEvent;
import sketchbook.recipe.Input;

/** Turns the events of a take into those that Processing's own window would send. */
final class InputReplay {
  private final Deque<Input.Button> buttons = new ArrayDeque<>();
  private final Set<Integer> keys = new HashSet<>();
  private final boolean marksRepeats;
  private Input.Mouse pointer;
  private boolean dragged;

  /** OpenGL's window tells a held key's repeats from presses, and Java2D's does not. */
  InputReplay(boolean marksRepeats) {
    this.marksRepeats = marksRepeats;
  }

  List<Event> eventsOf(Input input, long millis) {
    return input instanceof Input.Mouse mouse
        ? eventsOf(mouse, millis)
        : eventsOf((Input.Key) input, millis);
  }

  private List<Event> eventsOf(Input.Mouse mouse, long millis) {
    List<Event> events = new ArrayList<>();
    boolean moved = pointer == null || pointer.x() != mouse.x() || pointer.y() != mouse.y();
    boolean crosses =
        mouse.action() == Input.MouseAction.ENTER || mouse.action() == Input.MouseAction.EXIT;
    if (mouse.action() == Input.MouseAction.MOVE || moved && !crosses) {
      // Processing expects a move before any event at a new place.
      dragged = true;
      events.add(
          event(
              buttons.isEmpty() ? MouseEvent.MOVE : MouseEvent.DRAG,
              mouse,
              buttons.peek(),
              0,
              millis));
      pointer = mouse;
    }
    switch (mouse.action()) {
      case PRESS -> {
        dragged = false;
        buttons.remove(mouse.button());
        buttons.push(mouse.button());
        events.add(event(MouseEvent.PRESS, mouse, mouse.button(), mouse.count(), millis));
      }
      case RELEASE -> {
        buttons.remove(mouse.button());
        events.add(event(MouseEvent.RELEASE, mouse, mouse.button(), mouse.count(), millis));
        if (!dragged && mouse.count() > 0) {
          events.add(event(MouseEvent.CLICK, mouse, mouse.button(), mouse.count(), millis));
        }
      }
      case WHEEL ->
          events.add(event(MouseEvent.WHEEL, mouse, buttons.peek(), mouse.count(), millis));
      case ENTER -> events.add(event(MouseEvent.ENTER, mouse, buttons.peek(), 0, millis));
      case EXIT -> events.add(event(MouseEvent.EXIT, mouse, buttons.peek(), 0, millis));
      default -> {}
    }
    return events;
  }

  private static Event event(
      int action, Input.Mouse at, Input.Button button, int count, long millis) {
    int which =
        button == null
            ? 0
            : switch (button) {
              case LEFT -> PConstants.LEFT;
              case CENTER -> PConstants.CENTER;
              case RIGHT -> PConstants.RIGHT;
            };
    return new MouseEvent(null, millis, action, at.modifiers(), at.x(), at.y(), which, count);
  }

  private List<Event> eventsOf(Input.Key key, long millis) {
    if (key.action() == Input.KeyAction.RELEASE) {
      keys.remove(key.code());
      return List.of(
          new KeyEvent(null, millis, KeyEvent.RELEASE, key.modifiers(), key.key(), key.code()));
    }
    boolean pressed = key.action() == Input.KeyAction.PRESS;
    boolean repeat = pressed && !keys.add(key.code()) && marksRepeats;
    List<Event> events = new ArrayList<>();
    if (pressed) {
      events.add(
          new KeyEvent(
              null, millis, KeyEvent.PRESS, key.modifiers(), key.key(), key.code(), repeat));
    }
    if (key.key() != Input.Key.CODED) {
      events.add(new KeyEvent(null, millis, KeyEvent.TYPE, key.modifiers(), key.key(), 0, repeat));
    }
    return events;
  }
}
