package sketchbook.plot;

import java.awt.Rectangle;
import java.util.List;
import java.util.stream.IntStream;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Size;
import sketchbook.support.Progress;

/** Makes plots on a square paper of one millimetre to a unit, and measures their lines. */
final class Plots {
  private Plots() {}

  static Plot of(Drawing drawing, Plotting plotting) {
    return new Plot(
        drawing,
        new Rectangle(Pile.SIDE, Pile.SIDE),
        Page.scaled(new Size(Pile.SIDE, Pile.SIDE), 1),
        true,
        plotting,
        Progress.SILENT);
  }

  static List<Polyline> lines(List<DrawnShape> shapes) {
    return shapes.stream().flatMap(drawn -> Outlines.of(drawn.shape(), 0.01).stream()).toList();
  }

  static List<Vec> samples(List<Polyline> lines) {
    return lines.stream()
        .flatMap(line -> line.segments().stream())
        .flatMap(
            piece -> {
              int count = (int) Math.ceil(piece.length());
              return IntStream.range(0, count).mapToObj(i -> piece.at((i + 0.5) / count));
            })
        .toList();
  }

  static double distance(Vec point, List<Polyline> lines) {
    return lines.stream()
        .flatMap(line -> line.segments().stream())
        .mapToDouble(piece -> piece.distanceTo(point))
        .min()
        .orElse(Double.MAX_VALUE);
  }
}
