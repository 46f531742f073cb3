package lattice;

import java.awt.Font;
import java.nio.file.Path;
import java.util.List;
import sketchbook.Notes;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Schedule;
import sketchbook.Sketch;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Axes;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Box;
import sketchbook.geometry.Ease;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;

/**
 * Ivy that overgrows a trellis, a word or a drawing. The rule is in {@link Ivy}, the lines it
 * climbs in {@link Trellis}, and the shape of a leaf in {@link Leaf}.
 */
public class Lattice extends Sketch {
  @Param(help = "Paper and inks")
  Palette palette = Palette.FOREST;

  @Param(help = "What to grow over, unless there is a text or an svg")
  Trellis trellis = Trellis.ARCH;

  @Param(help = "Words to grow over; \\n starts a new line")
  String text = "";

  @Param(help = "For the words: a TTF, an OTF or an installed font")
  Font font;

  @Param(help = "A drawing to grow over")
  Path svg;

  @Param(help = "Show the trellis as a dotted line")
  boolean showTrellis = true;

  @Param(min = 0, max = 60, help = "Length of the largest leaf; 0 for bare stems")
  float leaf = 33;

  @Param(min = 0.3, max = 2, help = "How close leaves sit; over 1 they overlap")
  float lush = 1.5f;

  @Param(min = 0, max = 1, help = "Share of leaves that are berries instead")
  float berries = 0.08f;

  @Param(min = 0, max = 1, help = "How far the seed may turn the leaves to the accent")
  float turning = 0.5f;

  @Param(min = 0, max = 1, help = "How many shoots stray from the trellis")
  float wild = 0.65f;

  @Param(min = 1, max = 4, help = "Stems that twine along each line")
  int strands = 2;

  @Param(help = "Head for what is still bare, and stop when nothing is")
  boolean seek = true;

  @Param(min = 0, max = 90, help = "Degrees of random turn, either way")
  float turn = 16;

  @Param(min = 4, max = 40, help = "Length of the shortest branch")
  float shortest = 8;

  @Param(min = 4, max = 40, help = "Length of the longest branch")
  float longest = 12;

  @Param(min = 1, max = 200, help = "Most branches that grow at once")
  int tips = 20;

  @Param(min = 1, max = 400, help = "How long it grows when it does not seek")
  int generations = 70;

  @Param(min = 1, max = 12, help = "Width of the stem at its root")
  float thickness = 3.6f;

  @Param(help = "Fill the leaves; off for line work")
  boolean filled = true;

  @Param(min = 0, max = 30, help = "Frames a branch takes; 0 fits it all in 8 s")
  int steps = 0;

  @Param(min = 400, max = 3200, help = "Side of the canvas")
  int canvas = 800;

  private Schedule growth;

  @Override
  public void settings() {
    size(canvas, canvas);
  }

  @Override
  public void setup() {
    List<Polyline> laths = laths();
    Ivy ivy = new Ivy(this, laths, bounds(), rng());
    double pace = steps > 0 ? steps : 480.0 / ivy.tree.height();
    growth = new Schedule();
    for (Ivy.Stem stem : ivy.stems()) {
      double start = stem.generation() * pace;
      double weight = ivy.grain * (1 + (thickness - 1) * stem.vigour());
      growth.add(start, start + pace, t -> drawStem(stem.curve().upTo(t), weight));
    }
    for (Foliage.Sprig sprig : new Foliage(this, ivy, rng()).sprigs) {
      double start = sprig.generation() * pace;
      growth.add(start, start + 36, t -> drawSprig(sprig, Ease.out(t)));
    }
    duration(growth.end() + 100);
    background(palette.paper());
    if (showTrellis) {
      layer("trellis");
      hint(ENABLE_STROKE_PURE);
      pen(palette.wash(palette.ink(0), 0.75), 2);
      laths.forEach(lath -> dotted(lath, 6));
    }
  }

  private List<Polyline> laths() {
    Box page = Trellis.page(bounds());
    if (svg != null) {
      return Outlines.fitted(Outlines.ofSvg(svg), page);
    } else if (!text.isEmpty()) {
      String lines = text.replace("\\n", "\n");
      return Outlines.fitted(Outlines.ofText(lines, 0.05, font, Notes.of(this)), page);
    }
    return trellis.lines(bounds(), rng());
  }

  @Override
  public void draw() {
    hint(ENABLE_STROKE_PURE);
    growth.drawFinished(frameCount);
  }

  @Override
  public void drawMoving() {
    hint(ENABLE_STROKE_PURE);
    growth.drawGrowing(frameCount);
  }

  private void drawStem(Bezier curve, double weight) {
    layer("stems");
    pen(palette.ink(0), weight);
    outline(curve);
  }

  private void drawSprig(Foliage.Sprig sprig, double open) {
    Axes axes = sprig.leaf().axes(open);
    layer("leaves");
    pen(palette.ink(0), sprig.leaf().size() / 30);
    if (sprig.tone() < 0) {
      noStroke();
      fill(palette.wash(palette.ramp(0), 1 + sprig.tone()));
      outline(Leaf.EDGE.mirrored().on(axes));
      return;
    }
    line(sprig.leaf().node(), axes.origin());
    if (sprig.berries()) {
      ink(palette.accent(), axes.size());
      Leaf.BERRIES.forEach(berry -> circle(axes.apply(berry), axes.size() * 0.38));
      return;
    }
    int turned = palette.wash(palette.accent(), 0.7 + 0.3 * sprig.tone());
    int colour = lerpColor(palette.ramp(sprig.tone()), turned, sprig.blush());
    ink(colour, axes.size());
    outline(Leaf.EDGE.mirrored().on(axes));
    pen(filled ? palette.wash(colour, 0.6) : colour, axes.size() / 40);
    line(axes.origin(), axes.at(Leaf.MIDRIB, 0));
    outline(Leaf.VEINS.map(axes));
  }

  /** A fill with a fine edge that parts it from what is behind, or in line work just the edge. */
  private void ink(int colour, double size) {
    pen(filled ? palette.wash(colour, 0.25) : colour, filled ? size / 36 : 0.8);
    if (filled) {
      fill(colour);
    }
  }

  private void pen(int colour, double weight) {
    noFill();
    stroke(colour);
    strokeWeight((float) weight);
  }

  @Override
  public void mousePressed() {
    newSeed();
  }

  public static void main(String[] args) {
    Sketchbook.run(Lattice.class, args);
  }
}
