package circuits;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import sketchbook.Palette;
import sketchbook.Param;
import sketchbook.Schedule;
import sketchbook.Sketch;
import sketchbook.cli.Sketchbook;

/** A circuit board coming alive, bus by bus. */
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

  @Override
  public void settings() {
    size(canvas, canvas);
  }

  @Override
  public void setup() {
    Rules rules = new Rules(spacing, chips, lanes, turn, fork, fan, lookAhead, tries, pack);
    Board board = new Board(rules, bounds(), rng());
    Etching etching = new Etching(this, palette, spacing, weight, filled);
    // The clock lingers while many tips are alive, and hurries the last few home.
    double age = board.age();
    DoubleUnaryOperator clock = time -> seconds * 60 * (1 - StrictMath.pow(1 - time / age, 1.7));

    growth = new Schedule();
    for (Chip chip : board.chips()) {
      growth.add(0, 1, t -> etching.chip(chip));
    }
    for (Leg leg : board.legs()) {
      growth.add(
          clock.applyAsDouble(leg.start()),
          clock.applyAsDouble(leg.end()),
          t -> etching.leg(leg, t));
    }
    for (Pad pad : pads ? board.pads() : List.<Pad>of()) {
      double start = clock.applyAsDouble(pad.start());
      double end = Math.max(clock.applyAsDouble(pad.settled()), start + 20);
      growth.add(start, end, t -> etching.pad(pad, t));
    }
    duration(growth.end() + 100);
    background(palette.paper());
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
    Sketchbook.run(Circuits.class, args);
  }
}
