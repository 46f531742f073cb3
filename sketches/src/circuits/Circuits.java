package circuits;

import java.util.List;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Schedule;
import sketchbook.Sketch;
import sketchbook.cli.Sketchbook;
import sketchbook.geometry.Compass;
import sketchbook.geometry.Ease;

/**
 * A circuit board coming alive, bus by bus. The rule is in {@link Bus}, and {@link Board} starts
 * the buses.
 */
public class Circuits extends Sketch {
  @Param(help = "Board and metals")
  Palette palette = Palette.COPPER;

  @Param(min = 4, max = 40, help = "The least distance between two traces")
  float spacing = 10;

  @Param(min = 0, max = 12, help = "Chips on a square board; with none, tips start anywhere")
  int chips = 3;

  @Param(min = 1, max = 12, help = "Most traces in a bus")
  int lanes = 7;

  @Param(min = 0, max = 1, help = "Chance of a turn at each step")
  float turn = 0.035f;

  @Param(min = 0, max = 1, help = "Chance of a fork at each step")
  float fork = 0.06f;

  @Param(min = 0, max = 1, help = "Chance at each step that a bus fans out")
  float fan = 0.05f;

  @Param(min = 1, max = 12, help = "Steps that a tip looks ahead")
  int lookAhead = 4;

  @Param(min = 0, max = 12, help = "Ways round an obstacle that it tries before it dies")
  int tries = 4;

  @Param(help = "Start new buses until the board is full")
  boolean pack = true;

  @Param(min = 0.05, max = 0.5, help = "Width of a trace, in spacings")
  float weight = 0.28f;

  @Param(help = "End the traces in pads")
  boolean pads = true;

  @Param(help = "Fill the pads and chips; off for line work")
  boolean filled = true;

  @Param(min = 1, max = 60, help = "How long it grows, in seconds")
  float seconds = 8;

  @Param(min = 400, max = 3200, help = "Side of the canvas")
  int canvas = 800;

  private Schedule growth;
  private double age;

  @Override
  public void settings() {
    size(canvas, canvas);
  }

  @Override
  public void setup() {
    Board board = new Board(this, bounds(), rng());
    age = board.legs.stream().mapToDouble(Leg::end).max().orElse(1);
    growth = new Schedule();
    board.chips.forEach(chip -> growth.add(0, 1, t -> drawChip(chip)));
    for (Leg leg : board.legs) {
      growth.add(frameOf(leg.start), frameOf(leg.end()), t -> drawLeg(leg, t));
    }
    for (Board.Pad pad : pads ? board.pads() : List.<Board.Pad>of()) {
      double start = frameOf(pad.start());
      growth.add(start, Math.max(frameOf(pad.leg().end()), start + 20), t -> drawPad(pad, t));
    }
    duration(growth.end() + 100);
    background(palette.paper());
  }

  /** The clock lingers while many tips are alive, and hurries the last few home. */
  private double frameOf(double time) {
    return seconds * 60 * (1 - StrictMath.pow(1 - time / age, 1.7));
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

  /** As t goes from 0 to 1, a leg lengthens behind a bright tip. */
  private void drawLeg(Leg leg, double t) {
    double length = leg.length() * t;
    layer("traces");
    pen(palette.ramp(leg.tone), weight);
    line(leg.from(), leg.at(length));
    if (t < 1) {
      layer("pads");
      stroke(palette.accent(), 120);
      line(leg.at(Math.max(0, length - 2 * spacing)), leg.at(length));
      noStroke();
      fill(palette.accent(), 50);
      circle(leg.at(length), spacing * 1.3);
      fill(palette.accent());
      circle(leg.at(length), spacing * (weight + 0.22));
    }
  }

  private void drawPad(Board.Pad pad, double t) {
    double ring = Math.min(weight * 0.75, 0.2);
    double open = Ease.out(t * Math.max(1, (pad.leg().end() - pad.start()) / (3.0 * spacing)));
    layer("pads");
    pen(palette.ramp(pad.leg().tone), ring);
    if (filled) {
      fill(palette.paper());
    }
    circle(pad.centre(), (2 * pad.radius() - ring * spacing) * open);
  }

  private void drawChip(Chip chip) {
    layer("chips");
    pen(palette.ink(0), filled ? 0.5 : weight);
    strokeCap(SQUARE);
    for (int side = 0; side < 4; side++) {
      Compass out = chip.facing(side);
      chip.pins(side).forEach(pin -> line(out.from(pin, -spacing), pin));
    }
    strokeCap(ROUND);
    pen(palette.ink(0), 0.14);
    if (filled) {
      fill(palette.wash(palette.ink(1), 0.22));
    }
    outline(chip.body(0, 0.5));
    pen(filled ? palette.wash(palette.ink(0), 0.4) : palette.ink(0), 0.09);
    outline(chip.body(0.6, 0.25));
    double narrow = Math.min(chip.half(0), chip.half(1)) / spacing;
    if (narrow > 2.4) {
      if (filled) {
        noStroke();
        fill(palette.ink(3));
      }
      outline(chip.body(narrow * 0.62, 0.2));
    }
    circle(chip.corner(0, 1.25, 1.25), spacing * 0.5);
  }

  private void pen(int colour, double spacings) {
    noFill();
    stroke(colour);
    strokeWeight((float) (spacings * spacing));
  }

  @Override
  public void mousePressed() {
    newSeed();
  }

  public static void main(String[] args) {
    Sketchbook.run(Circuits.class, args);
  }
}
