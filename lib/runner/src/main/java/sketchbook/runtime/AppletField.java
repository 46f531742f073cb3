package sketchbook.runtime;

import java.lang.reflect.Field;
import processing.core.PApplet;

/**
 * The private fields of PApplet that a stage needs. Processing sets most only in runSketch(), which
 * needs a display.
 */
enum AppletField {
  IN_SETTINGS("insideSettings"),
  SKETCH_PATH("sketchPath"),
  SURFACE("surface"),
  RANDOM("internalRandom"),
  WINDOW_RATIO("windowRatio");

  private final Field field;

  AppletField(String name) {
    try {
      field = PApplet.class.getDeclaredField(name);
      field.setAccessible(true);
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(
          "This Processing has no PApplet." + name + "; use core 4.5.7", e);
    }
  }

  Object get(PApplet sketch) {
    try {
      return field.get(sketch);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  void set(PApplet sketch, Object value) {
    try {
      field.set(sketch, value);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}
