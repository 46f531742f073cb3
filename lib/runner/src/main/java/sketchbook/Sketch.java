package sketchbook;

import java.awt.BasicStroke;
import java.util.List;
import java.util.Objects;
import processing.awt.PGraphicsJava2D;
import processing.core.PApplet;
import sketchbook.geometry.Bezier;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Region;
import sketchbook.geometry.Segment;
import sketchbook.geometry.Vec;
import sketchbook.runtime.SketchState;
import sketchbook.runtime.StagedApplet;

/**
 * A Processing sketch that Sketchbook can show, scrub and record. Write it as any {@link PApplet};
 * it also still runs under {@code PApplet.main}.
 *
 * <p>On Sketchbook's stage, chance comes from the seed and time from the frame number, so a frame
 * is the same however slowly it is drawn.
 */
public abstract class Sketch extends StagedApplet {
  @SuppressWarnings("this-escape")
  private final SketchState state = SketchState.of(this);

  private final PlainWindow window = new PlainWindow();

  /** The seed is set before the fields of a subclass can call random(). */
  protected Sketch() {
    try {
      state
          .declared()
          .setDrawing(
              getClass().getMethod("drawMoving").getDeclaringClass() != Sketch.class,
              getClass().getMethod("draw").isAnnotationPresent(Stateless.class));
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
  }

  /** Sets the length in frames. Without it a sketch ends at {@code noLoop()} or after 10 s. */
  public void duration(int frames) {
    if (frames < 1) {
      throw new IllegalArgumentException("duration() needs at least 1 frame, not " + frames);
    }
    state.declared().setDuration(frames);
  }

  /** Names the frame that a still shows, for a loop whose last frame is not its fullest. */
  public void stillFrame(int frame) {
    if (frame < 1) {
      throw new IllegalArgumentException("Frames count from 1, so stillFrame() cannot be " + frame);
    }
    state.declared().setStillFrame(frame);
  }

  /**
   * How far the clip has run: 0 on the first frame, and just short of 1 on the last, after which it
   * starts again. Motion that is the same at 0 and 1 therefore loops with no seam.
   */
  public float playhead() {
    state.declared().readPlayhead();
    int length = state.length();
    return (Math.max(0, frameCount - 1) % length + (float) state.clock().between()) / length;
  }

  /** The canvas, in the sketch's units. */
  public Box bounds() {
    return new Box(0, 0, width, height);
  }

  /** Chance from the seed, for a rule that needs no canvas. It is apart from {@code random()}. */
  public Chance rng() {
    return state.rng();
  }

  /** Starts again with another seed. A recording ignores it. */
  public void newSeed() {
    state.declared().requestSeed();
  }

  /** Puts what is drawn next on a named layer of SVG and PDF output. */
  public void layer(String name) {
    Objects.requireNonNull(name, "layer name");
    SketchState.hostOf(this).ifPresent(host -> host.layer(name));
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
    List<Vec> points = line.points().subList(0, line.points().size() - (line.isClosed() ? 1 : 0));
    // P2D and P3D draw nothing for a polygon of two corners.
    beginShape(g.isGL() && points.size() == 2 ? LINES : POLYGON);
    points.forEach(this::vertex);
    endShape(line.isClosed() ? CLOSE : OPEN);
  }

  /** Draws a region with the current fill and stroke. Its holes stay open. */
  public void outline(Region region) {
    for (Region part : region.parts()) {
      List<Polyline> rings = part.outlines();
      beginShape();
      rings.get(0).points().stream().skip(1).forEach(this::vertex);
      for (Polyline hole : rings.subList(1, rings.size())) {
        beginContour();
        hole.points().stream().skip(1).forEach(this::vertex);
        endContour();
      }
      endShape(CLOSE);
    }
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

  /** Draws a polyline as dots a gap apart. From Java2D, SVG and PDF get it as one dashed line. */
  public void dotted(Polyline line, double gap) {
    if (!(gap > 0)) {
      throw new IllegalArgumentException("dotted() needs a gap above 0, not " + gap);
    } else if (g.isGL()) {
      dotWithPoints(line, gap);
      return;
    }
    if (g instanceof PGraphicsJava2D java2d) {
      float[] dots = {(float) gap / 100, (float) gap * 99 / 100};
      java2d.g2.setStroke(
          new BasicStroke(
              g.strokeWeight, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dots, 0));
    }
    outline(line);
    strokeWeight(g.strokeWeight);
  }

  /** OpenGL has no dashed strokes. */
  private void dotWithPoints(Polyline line, double gap) {
    int cap = g.strokeCap;
    pushStyle();
    noStroke();
    outline(line);
    popStyle();
    // Points take the cap that is in force when their batch is drawn.
    g.flush();
    strokeCap(ROUND);
    double ahead = 0;
    for (Segment segment : line.segments()) {
      for (; ahead < segment.length() - 1e-6; ahead += gap) {
        Vec dot = segment.at(ahead / segment.length());
        point((float) dot.x(), (float) dot.y());
      }
      ahead -= segment.length();
    }
    g.flush();
    strokeCap(cap);
  }

  @Override
  public void draw() {
    if (!state.declared().hasMovingPart()) {
      super.draw();
    }
  }

  @Override
  public void handleDraw() {
    if (SketchState.hostOf(this).isPresent()) {
      super.handleDraw();
    } else if (looping || redraw || window.owesNewSeed(state)) {
      window.draw(this, super::handleDraw);
    }
  }
}
