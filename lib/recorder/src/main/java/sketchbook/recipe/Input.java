package sketchbook.recipe;

import java.util.Set;

/** One thing that the mouse or the keyboard did. */
public sealed interface Input {
  /** The first frame whose draw() sees it. */
  int frame();

  /** Processing's SHIFT, CTRL, META and ALT, added up. */
  int modifiers();

  boolean isPress();

  boolean isRelease();

  /** This event in another frame. */
  Input at(int frame);

  /** A drag is a move while a button is down, and a click is a release with no move before it. */
  enum MouseAction {
    MOVE,
    PRESS,
    RELEASE,
    WHEEL,
    ENTER,
    EXIT
  }

  /**
   * A press types its own character. TYPE is for one that has no key, such as a composed accent.
   */
  enum KeyAction {
    PRESS,
    RELEASE,
    TYPE
  }

  /** The button of a press or a release. */
  enum Button {
    LEFT,
    CENTER,
    RIGHT
  }

  /**
   * A mouse event, at a place in the sketch's units.
   *
   * @param count the clicks in a row, or the notches that the wheel turned
   */
  record Mouse(int frame, MouseAction action, int x, int y, Button button, int count, int modifiers)
      implements Input {
    /** How far from the corner a pointer may be. */
    public static final int FARTHEST = 1_000_000;

    /** With the left button, once, and no key held. */
    public static Mouse of(int frame, MouseAction action, int x, int y) {
      return new Mouse(frame, action, x, y, Button.LEFT, 1, 0);
    }

    @Override
    public boolean isPress() {
      return action == MouseAction.PRESS;
    }

    @Override
    public boolean isRelease() {
      return action == MouseAction.RELEASE;
    }

    @Override
    public Mouse at(int other) {
      return new Mouse(other, action, x, y, button, count, modifiers);
    }
  }

  /** A key event, with the sketch's {@code key} and {@code keyCode}. */
  record Key(int frame, KeyAction action, char key, int code, int modifiers) implements Input {
    /** The {@code key} of one that has no character. */
    public static final char CODED = 0xFFFF;

    /** Whether it is Shift, Control, Alt, AltGr, Meta or the Windows key. */
    public boolean isModifier() {
      return key == CODED && Set.of(16, 17, 18, 0xFF7E, 157, 524).contains(code);
    }

    @Override
    public boolean isPress() {
      return action == KeyAction.PRESS;
    }

    @Override
    public boolean isRelease() {
      return action == KeyAction.RELEASE;
    }

    @Override
    public Key at(int other) {
      return new Key(other, action, key, code, modifiers);
    }
  }
}
