package sketchbook;

import java.awt.BasicStroke;
import java.io.File;
import java.util.List;
import java.util.Objects;
import processing.awt.PGraphicsJava2D;
import processing.core.PApplet;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/**
 * A Processing sketch that Sketchbook can show, scrub and record. Write it as any {@link PApplet};
 * it also still runs under {@code PApplet.main}.
 *
 * <p>On Sketchbook's stage, chance comes from the seed and time from the frame number, so a frame
 * is the same however slowly it is drawn.
 */
public abstract class Sketch extends PApplet {
  final Backstage backstage = Backstage.claim();

  /** Seeds chance before any field of the subclass can draw on it. */
  @SuppressWarnings("this-escape")
  protected Sketch() {
    backstage.adopt(this);
  }

  /** Sets the length in frames. Without it a sketch ends at {@code noLoop()} or after 10 s. */
  public void duration(int frames) {
    if (frames < 1) {
      throw new IllegalArgumentException("duration() needs at least 1 frame, not " + frames);
    }
    backstage.duration = frames;
  }

  /** Names the frame that a still shows, for a loop whose last frame is not its fullest. */
  public void stillFrame(int frame) {
    if (frame < 1) {
      throw new IllegalArgumentException("Frames count from 1, so stillFrame() cannot be " + frame);
    }
    backstage.stillFrame = frame;
  }

  /**
   * How far the clip has run: 0 on the first frame, and just short of 1 on the last, after which it
   * starts again. Motion that is the same at 0 and 1 therefore loops with no seam.
   */
  public float playhead() {
    backstage.loops = true;
    int length = backstage.length();
    return Math.max(0, frameCount - 1) % length / (float) length;
  }

  /** The canvas, in the sketch's units. */
  public Box bounds() {
    return new Box(0, 0, width, height);
  }

  /** Chance from the seed, for a rule that needs no canvas. It is apart from {@code random()}. */
  public Chance rng() {
    return backstage.chance;
  }

  /** Starts again with another seed. A recording ignores it. */
  public void newSeed() {
    backstage.wantsNewSeed = true;
  }

  /** Puts what is drawn next on a named layer of SVG and PDF output. */
  public void layer(String name) {
    backstage.layers.accept(Objects.requireNonNull(name, "layer name"));
  }

  /**
   * Draws what still moves, over the canvas. It is gone by the next frame, so it piles up neither
   * in pixels nor in an SVG. It is called only for frames that are seen: draw here, and leave all
   * changes of state to {@code draw()}.
   */
  public void drawMoving() {}

  /** Draws a circle. */
  public void circle(Vec centre, double diameter) {
    circle((float) centre.x(), (float) centre.y(), (float) diameter);
  }

  /** Draws a line. */
  public void line(Vec from, Vec to) {
    line((float) from.x(), (float) from.y(), (float) to.x(), (float) to.y());
  }

  /** Adds a corner to the shape that {@code beginShape()} began. */
  public void vertex(Vec point) {
    vertex((float) point.x(), (float) point.y());
  }

  /** Draws a polyline with the current fill and stroke. */
  public void outline(Polyline line) {
    List<Vec> points = line.points();
    beginShape();
    points.subList(0, points.size() - (line.isClosed() ? 1 : 0)).forEach(this::vertex);
    endShape(line.isClosed() ? CLOSE : OPEN);
  }

  /** Draws one or more curves, each starting where the last ended, as one shape. */
  public void outline(Bezier... curves) {
    beginShape();
    vertex(curves[0].from());
    for (Bezier curve : curves) {
      Vec a = curve.pullFrom();
      Vec b = curve.pullTo();
      Vec c = curve.to();
      bezierVertex(
          (float) a.x(), (float) a.y(), (float) b.x(), (float) b.y(), (float) c.x(), (float) c.y());
    }
    endShape(curves[0].from().equals(curves[curves.length - 1].to()) ? CLOSE : OPEN);
  }

  /** Draws a polyline as dots a gap apart. In SVG and PDF it stays one line, with a dash style. */
  public void dotted(Polyline line, double gap) {
    if (g instanceof PGraphicsJava2D java2d) {
      float[] dots = {(float) gap / 100, (float) gap * 99 / 100};
      java2d.g2.setStroke(
          new BasicStroke(
              g.strokeWeight, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dots, 0));
    }
    outline(line);
    strokeWeight(g.strokeWeight);
  }

  // What follows puts Processing's clock, window and exit under the stage's control.

  final void handleEventsNow() {
    dequeueEvents();
  }

  @Override
  public void draw() {
    if (!backstage.hasMovingPart()) {
      super.draw();
    }
  }

  @Override
  public void handleDraw() {
    if (backstage.onStage()) {
      super.handleDraw();
    } else if (looping || redraw || backstage.wantsNewSeed) {
      backstage.drawInPlainWindow(super::handleDraw);
    }
  }

  @Override
  protected void handleMethods(String name, Object... args) {
    if (backstage.onStage()) {
      // Processing has just measured the real rate, and draw() comes next.
      frameRate = backstage.rate;
    }
    super.handleMethods(name, args);
  }

  @Override
  public void frameRate(float framesPerSecond) {
    backstage.setRate(framesPerSecond);
    if (backstage.onStage()) {
      frameRate = backstage.rate;
    } else {
      super.frameRate(framesPerSecond);
    }
  }

  @Override
  public int millis() {
    return backstage.onStage()
        ? (int) (Math.max(0, frameCount - 1) * 1000.0 / backstage.rate)
        : super.millis();
  }

  @Override
  public void delay(int millis) {
    if (!backstage.onStage()) {
      super.delay(millis);
    }
  }

  @Override
  public void exit() {
    if (backstage.onStage()) {
      finished = true;
    } else {
      super.exit();
    }
  }

  @Override
  public void size(int width, int height) {
    backstage.checkSize(width, height, sketchRenderer());
    super.size(width, height);
  }

  @Override
  public void size(int width, int height, String renderer) {
    backstage.checkSize(width, height, renderer);
    super.size(width, height, renderer);
  }

  @Override
  public void pixelDensity(int density) {
    if (!backstage.onStage()) {
      super.pixelDensity(density);
    }
  }

  @Override
  public int displayDensity() {
    return backstage.onStage() ? 1 : super.displayDensity();
  }

  @Override
  public int displayDensity(int display) {
    return backstage.onStage() ? 1 : super.displayDensity(display);
  }

  @Override
  public File dataFile(String name) {
    if (backstage.onStage()) {
      // Processing would look beside the class file, and the stage's classes live in memory.
      return new File(name).isAbsolute() ? new File(name) : new File(sketchPath("data"), name);
    }
    File file = super.dataFile(name);
    return file.exists()
        ? file
        : Folders.ofSketch(getClass())
            .map(folder -> folder.resolve("data").resolve(name).toFile())
            .filter(File::exists)
            .orElse(file);
  }
}
