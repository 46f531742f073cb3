package sketchbook.canvas.opengl;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import processing.core.PGraphics;
import processing.core.PVector;
import processing.opengl.PGL;
import processing.opengl.PGraphicsOpenGL;
import sketchbook.picture.Bitmap;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;

/**
 * Receives triangles, lines and points through beginRaw(), in eye coordinates, and projects them
 * into a {@link Scene}. It forwards them to the sketch's own beginRaw() target, if any.
 */
final class SceneRecorder extends PGraphics {
  /** Allows for the slight rounding of colours in tessellation. Channels run from 0 to 255. */
  private static final int SAME_COLOUR = 2;

  /** How far the light at a face's corners may be from its mean, as it is on a sphere's facets. */
  private static final int SAME_LIGHT = 40;

  Scene scene;
  String layer = Drawing.DEFAULT_LAYER;

  private final PGraphicsOpenGL canvas;
  private final BooleanSupplier wanted;
  private final Projection projection;

  private final boolean plotted;

  /** For a plot, whether each shape of the waiting batch has a stroke, by its first triangle. */
  private final NavigableMap<Integer, Boolean> stroked = new TreeMap<>();

  private final List<PVector> corners = new ArrayList<>();
  private final List<Integer> colours = new ArrayList<>();
  private PGraphics copy;
  private Shape clipArea;
  private boolean depthTested;
  private boolean pointsTaken;
  private Map<List<PVector>, PendingGeometry.Pending> pending;

  SceneRecorder(PGraphicsOpenGL canvas, BooleanSupplier wanted, boolean plotted) {
    this.plotted = plotted;
    this.canvas = canvas;
    this.wanted = wanted;
    scene = new Scene(canvas, plotted);
    projection = new Projection(canvas);
  }

  boolean isDepthTested() {
    return !canvas.is2D() && canvas.pgl.isEnabled(PGL.DEPTH_TEST);
  }

  /** Call before a shape is tessellated, after which its fill and its stroke are apart. */
  static void noteShape(PGraphicsOpenGL canvas) {
    SceneRecorder recorder = OffscreenGl.of(canvas).recorder;
    if (recorder != null && recorder.plotted) {
      recorder.stroked.put(
          PendingGeometry.triangleCount(canvas), canvas.stroke && canvas.strokeColor >>> 24 > 0);
    }
  }

  /** P3D draws a batch's strokes after all its faces, so they wait if we have split the batch. */
  static void noteStrokesEnd(PGraphicsOpenGL canvas) {
    OffscreenGl gl = OffscreenGl.of(canvas);
    if (gl.recorder != null && (canvas.is2D() || !gl.renderer.routing.splitsBatch)) {
      gl.recorder.scene.addWaitingStrokes();
    }
  }

  void beginCopy(PGraphics target) {
    copy = target;
    target.beginDraw();
  }

  void endCopy() {
    if (copy != null) {
      canvas.flush();
      copy.endDraw();
      copy.dispose();
      copy = null;
    }
  }

  @Override
  public boolean is3D() {
    return true;
  }

  @Override
  public void colorMode(int mode) {
    colorMode(mode, 255);
  }

  @Override
  public void fill(int argb) {
    fill = true;
    fillColor = argb;
  }

  @Override
  public void stroke(int argb) {
    stroke = true;
    strokeColor = argb;
  }

  @Override
  public void beginShape(int kind) {
    shape = kind;
    textureImage = null;
    depthTested = isDepthTested();
    clipArea = projection.clip();
    boolean needed = kind == TRIANGLES && (canvas.lights || plotted);
    pending = needed ? PendingGeometry.triangles(canvas) : Map.of();
    if (copy != null) {
      copy.colorMode(RGB);
      copy.noFill();
      copy.noStroke();
      copy.strokeCap(strokeCap == 0 ? ROUND : strokeCap);
      copy.beginShape(kind);
    }
    pointsTaken =
        kind == POINTS
            && PendingGeometry.eachPoint(
                canvas,
                (at, colour, weight) -> {
                  stroke(colour);
                  strokeWeight = weight;
                  add(at);
                });
  }

  @Override
  public void vertex(float x, float y, float z) {
    if (!pointsTaken) {
      add(new PVector(x, y, z));
    }
    textureImage = null;
  }

  @Override
  public void vertex(float x, float y, float z, float u, float v) {
    // Not recorded: a texture has no vector form, and its fill is only the tint.
    forward(new PVector(x, y, z));
  }

  private void add(PVector corner) {
    forward(corner);
    corners.add(corner);
    colours.add(shape == TRIANGLES ? fillColor : strokeColor);
    if (corners.size() == (shape == TRIANGLES ? 3 : shape == LINES ? 2 : 1)) {
      if (wanted.getAsBoolean()) {
        keep();
      }
      corners.clear();
      colours.clear();
    }
  }

  private boolean writesDepth() {
    return depthTested && (plotted || OffscreenGl.of(canvas).writesDepth);
  }

  private void keep() {
    int[] given = colours.stream().mapToInt(Integer::intValue).toArray();
    Color colour = Bitmap.mean(given);
    // What cannot be seen still hides what is drawn behind it later.
    if (colour.getAlpha() == 0 && (plotted || !writesDepth())) {
      return;
    } else if (differ(given, SAME_COLOUR)) {
      scene.noteRasterOnly("colours that blend across a shape");
    }
    if (!OffscreenGl.of(canvas).normalBlendMode) {
      scene.noteRasterOnly("blendMode()");
    }
    if (shape == TRIANGLES) {
      keepFace(colour);
    } else {
      keepStroke(colour);
    }
  }

  private void keepFace(Color fill) {
    List<Triangle> triangles = projection.triangles(corners);
    PendingGeometry.Pending known = pending.get(corners);
    int[] lit =
        canvas.lights
            ? Lighting.of(canvas, fill.getRGB(), corners, known)
            : new int[] {fill.getRGB()};
    if (!plotted && !triangles.isEmpty() && differ(lit, SAME_LIGHT)) {
      scene.noteRasterOnly("light that changes across a face");
    }
    BasicStroke pen =
        known != null && plotted && stroked.floorEntry(known.index()).getValue()
            ? DrawnShape.STROKED_FACE_PEN
            : depthTested ? DrawnShape.MESH_FACE_PEN : DrawnShape.NO_PEN;
    Scene.Style style =
        new Scene.Style(Bitmap.mean(lit), pen, clipArea, layer, depthTested, writesDepth());
    triangles.forEach(triangle -> scene.add(new Scene.Fill(triangle, style)));
  }

  private void keepStroke(Color colour) {
    PVector from = corners.get(0);
    PVector to = corners.get(corners.size() - 1);
    // In P3D, Processing draws caps on points but not on lines.
    int cap =
        strokeCap == ROUND && (shape == POINTS || canvas.is2D())
            ? BasicStroke.CAP_ROUND
            : shape == POINTS || strokeCap == PROJECT && canvas.is2D()
                ? BasicStroke.CAP_SQUARE
                : BasicStroke.CAP_BUTT;
    int join =
        !canvas.is2D() || strokeJoin == BEVEL
            ? BasicStroke.JOIN_BEVEL
            : strokeJoin == ROUND ? BasicStroke.JOIN_ROUND : BasicStroke.JOIN_MITER;
    Scene.Style style =
        new Scene.Style(
            colour,
            new BasicStroke(projection.width(Math.abs(strokeWeight), from, to), cap, join),
            clipArea,
            layer,
            depthTested,
            writesDepth());
    List<ScreenPoint> ends = projection.line(from, to);
    if (!ends.isEmpty() && (shape == POINTS || !from.equals(to))) {
      // A stroke that perspective narrows becomes a wedge, but a pen draws it as a line.
      scene.waiting.add(
          new Scene.Line(
              ends.get(0),
              ends.get(1),
              style,
              !plotted && shape == LINES ? projection.widthByDepth(Math.abs(strokeWeight)) : null));
    }
  }

  /** Whether any of some colours is further than a limit from their mean, in any channel. */
  private static boolean differ(int[] some, int limit) {
    int mean = Bitmap.mean(some).getRGB();
    for (int colour : some) {
      for (int shift = 0; shift < 32; shift += 8) {
        if (Math.abs((colour >> shift & 255) - (mean >> shift & 255)) > limit) {
          return true;
        }
      }
    }
    return false;
  }

  private void forward(PVector corner) {
    if (copy == null) {
      return;
    } else if (shape == TRIANGLES) {
      copy.fill(fillColor);
    } else {
      copy.strokeWeight(Math.abs(strokeWeight));
      copy.stroke(strokeColor);
    }
    if (copy.is3D()) {
      copy.vertex(corner.x, corner.y, corner.z);
    } else {
      ScreenPoint flat = projection.project(corner);
      copy.vertex((float) flat.x(), (float) flat.y());
    }
  }

  @Override
  public void endShape(int mode) {
    if (shape == TRIANGLES) {
      stroked.clear();
    } else {
      noteStrokesEnd(canvas);
    }
    if (copy != null) {
      copy.endShape();
    }
  }
}
