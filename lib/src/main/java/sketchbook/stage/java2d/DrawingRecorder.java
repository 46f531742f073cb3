package sketchbook.stage.java2d;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import sketchbook.stage.Drawing;
import sketchbook.stage.DrawnShape;

/** Keeps the shapes that are visible on a canvas, for vector output. */
final class DrawingRecorder {
  private final List<DrawnShape> shapes = new ArrayList<>();
  private final Set<String> gaps = new TreeSet<>();
  private Color background;

  void wipe(Color colour) {
    background = colour;
    shapes.clear();
    gaps.clear();
  }

  void add(DrawnShape drawn) {
    shapes.add(drawn);
  }

  /** Notes something that was drawn and has no vector form. */
  void gap(String what) {
    gaps.add(what);
  }

  DrawingRecorder copy() {
    DrawingRecorder copy = new DrawingRecorder();
    copy.background = background;
    copy.shapes.addAll(shapes);
    copy.gaps.addAll(gaps);
    return copy;
  }

  Drawing drawing() {
    return new Drawing(background, List.copyOf(shapes), new TreeSet<>(gaps));
  }
}
