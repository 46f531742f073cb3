package lattice;

import java.nio.file.Path;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Schedule;
import sketchbook.Sketch;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Ease;

/** Ivy that overgrows a trellis, a word or a drawing. */
public class Lattice extends Sketch {
  @Param(help = "Paper and inks")
  Palette palette = Palette.FOREST;

  @Param(help = "What to grow over, unless there is a text or an svg")
  Trellis.Kind trellis = Trellis.Kind.ARCH;

  @Param(help = "Words to grow over; \\n starts a new line")
  String text = "";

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
    Trellis frame =
        svg != null
            ? Trellis.ofSvg(svg, bounds())
            : !text.isEmpty()
                ? Trellis.ofText(text, bounds())
                : Trellis.of(trellis, bounds(), rng());
    double grain = frame.grain();
    // Stray shoots would blur small letters.
    double strays = wild * Ease.linear(2.8 * grain - 1.1);
    Ivy.Habit habit =
        new Ivy.Habit(tips, generations, turn, shortest * grain, longest * grain, seek, strays);
    Ivy ivy = new Ivy(habit, frame, bounds(), rng());
    Painting painting = new Painting(this, palette, filled);
    double pace = steps > 0 ? steps : 480.0 / ivy.height();

    growth = new Schedule();
    for (Ivy.Stem stem : ivy.stems(strands)) {
      double start = stem.generation() * pace;
      double weight = grain * (1 + (thickness - 1) * stem.vigour());
      growth.add(start, start + pace, t -> painting.stem(stem.curve(), weight, t));
    }
    Foliage.Dress dress = new Foliage.Dress(leaf * grain, lush, berries, turning);
    for (Leaf each : Foliage.on(ivy, dress, rng())) {
      double start = each.generation() * pace;
      growth.add(start, start + 36, t -> painting.leaf(each, t));
    }
    duration(growth.end() + 100);
    background(palette.paper());
    if (showTrellis) {
      painting.trellis(frame);
    }
  }

  @Override
  public void draw() {
    growth.drawFinished(frameCount);
  }

  @Override
  public void drawMoving() {
    growth.drawGrowing(frameCount);
  }

  @Override
  public void mousePressed() {
    newSeed();
  }

  public static void main(String[] args) {
    Sketchbook.run(Lattice.class, args);
  }
}
