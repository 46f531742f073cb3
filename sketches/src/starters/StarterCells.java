package starters;

import sketchbook.Edition;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Sketch;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Cells;
import sketchbook.geometry.Disc;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Region;

/** A slice of agate, whose cells three pens shade in rings and lines. */
public class StarterCells extends Sketch {
  @Param Palette palette = Palette.AUTUMN;

  @Param(min = 12, max = 60, help = "The width of the smallest cells")
  float cell = 20;

  @Param(min = 1.5, max = 8, help = "The gap between lines")
  float gap = 2.6f;

  public void settings() {
    size(800, 800);
  }

  public void draw() {
    background(palette.paper());

    Region slice = Region.of(new Disc(bounds().at(0.5, 0.47), 0.41 * bounds().shortSide()));
    var grain = rng().patches();
    var points = rng().scatter(slice, cell);
    points.removeIf(at -> rng().happens(Math.min(0.92, 0.45 - 0.8 * grain.applyAsDouble(at))));
    for (Region stone : Cells.voronoi(points, slice)) {
      pen(stone.area() > 6 * cell * cell ? 1 : rng().happens(0.3) ? 3 : 2);
      Region ring = stone.grown(-0.7 * gap - 0.3 * cell).grown(0.3 * cell);
      outline(ring);
      for (double step = gap; stone.area() > 6 * cell * cell && ring.area() > 0; step *= 1.1) {
        ring = ring.grown(-step - 0.2 * cell).grown(0.2 * cell);
        outline(ring);
      }
      ring.hatch(stone.centre().minus(slice.centre()).heading(), gap).forEach(this::outline);
    }
    pen(1);
    String caption = "Agate  ·  seed " + Edition.of(this).seed() + "  ·  " + Edition.of(this);
    translate(width / 2f, (float) slice.bounds().bottom() + 50);
    Outlines.ofPenText(caption).forEach(line -> outline(line.map(p -> p.times(0.018))));
    noLoop();
  }

  void pen(int number) {
    layer("ink " + number);
    noFill();
    stroke(palette.ink(new int[] {1, 4, 2}[number - 1]));
  }

  public static void main(String[] args) {
    Sketchbook.run(StarterCells.class, args);
  }
}
