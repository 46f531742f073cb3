package sketchbook.canvas.opengl;

import java.awt.Color;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.function.BooleanSupplier;
import processing.core.PConstants;
import processing.core.PGraphics;
import processing.core.PImage;
import processing.opengl.PGraphicsOpenGL;
import sketchbook.canvas.PenText;
import sketchbook.canvas.Renderer;
import sketchbook.canvas.Wash;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;
import sketchbook.picture.DrawnShape;

/** Decides which {@link Outputs} get what a P2D or P3D sketch draws, and in which form. */
final class Routing {
  /** From this enlargement on, letters are drawn as shapes, since their textures would blur. */
  private static final float OUTLINE_TEXT_FROM = 1.2f;

  private final Renderer.Client client;
  private final LargeCopies largeCopies;

  /** Whether what is drawn now must be kept out of the vectors. */
  private final BooleanSupplier unwanted;

  private Outputs outputs = Outputs.ALL;

  /** Whether we are ending a batch where Processing alone would go on with it. */
  boolean splitsBatch;

  Routing(Renderer.Client client, LargeCopies largeCopies, BooleanSupplier unwanted) {
    this.client = client;
    this.largeCopies = largeCopies;
    this.unwanted = unwanted;
  }

  void recordIfWanted(PGraphicsOpenGL graphics) {
    if (client.options().traced()) {
      SceneRecorder recorder = new SceneRecorder(graphics, this::isRecording, client.isPlot());
      OffscreenGl.of(graphics).recorder = recorder;
      graphics.beginRaw(recorder);
    }
  }

  /** Notes something that has no vector form. */
  void noteRasterOnly(PImage on, String what) {
    if (on instanceof PGraphicsOpenGL graphics
        && OffscreenGl.of(graphics).recorder != null
        && isRecording()) {
      OffscreenGl.of(graphics).recorder.scene.noteRasterOnly(what);
    }
  }

  /** Draws an image. Vectors get a buffer's shapes in its place where they can. */
  void image(BufferImage image, Runnable drawing) {
    if (client.options().traced() && isRecording() && image.record(client.isPlot())) {
      drawOnly(image.on(), Outputs.PIXELS, drawing);
    } else {
      drawing.run();
    }
  }

  /** Draws a rectangle, which on a transparent canvas may be a {@link Wash}. */
  void rect(PGraphicsOpenGL on, float x1, float y1, float x2, float y2, boolean inShader) {
    Runnable drawing = () -> on.quad(x1, y1, x2, y1, x2, y2, x1, y2);
    boolean fills = on.fill;
    boolean isPlain = fills && !inShader && !on.lights && !client.isPlot();
    if (isPlain && on.pgl instanceof MainCanvasGl gl && gl.transparent && gl.normalBlendMode) {
      Polygon seen = new Polygon();
      for (float[] at : new float[][] {{x1, y1}, {x2, y1}, {x2, y2}, {x1, y2}}) {
        seen.addPoint(Math.round(on.screenX(at[0], at[1])), Math.round(on.screenY(at[0], at[1])));
      }
      Color colour = new Color(on.fillColor, true);
      DrawnShape filled =
          DrawnShape.filled(seen, new AffineTransform(), colour, new Projection(on).clip(), "");
      if (Wash.isOne(filled, on.backgroundColor, new Rectangle(on.width, on.height))) {
        noteRasterOnly(on, Wash.NAME);
        drawOnly(on, Outputs.PIXELS, () -> gl.wipe(drawing));
        on.fill = false;
      }
    }
    drawing.run();
    on.fill = fills;
  }

  /** Whether what is drawn now belongs in a vector form. */
  private boolean isRecording() {
    return outputs.vectors() && !unwanted.getAsBoolean();
  }

  /** Makes an OpenGL call that draws. */
  void draw(OffscreenGl binding, Runnable call) {
    largeCopies.draw(binding, outputs, call);
  }

  void sendTo(Outputs only, Runnable work) {
    Outputs before = outputs;
    outputs = only;
    try {
      work.run();
    } finally {
      outputs = before;
    }
  }

  /** Sends drawing that Processing would hold back for a batch to some outputs only. */
  void drawOnly(PGraphics on, Outputs only, Runnable drawing) {

    splitsBatch = true;
    on.flush();
    sendTo(
        only.within(outputs),
        () -> {
          drawing.run();
          on.flush();
        });
    splitsBatch = false;
  }

  /** Draws a line of text. Large pictures and vectors get the outlines of its letters. */
  void text(PGraphicsOpenGL on, String words, Vec at, boolean inShader, Runnable line) {
    OffscreenGl binding = OffscreenGl.of(on);
    boolean onCopy = binding.large != null && binding.large.factor() >= OUTLINE_TEXT_FROM;
    Runnable outlines =
        () -> {
          int mode = on.textMode;
          on.textMode = PConstants.SHAPE;
          line.run();
          on.textMode = mode;
        };
    if (client.hasPenText() && binding.recorder != null) {
      drawOnly(on, Outputs.PIXELS, line);
      drawOnly(on, new Outputs(false, false, true), () -> writeWithPen(on, words, at));
    } else if (inShader || on.textFont.getNative() == null) {
      line.run();
    } else if (binding.enlargement() >= OUTLINE_TEXT_FROM) {
      outlines.run();
    } else if (onCopy || binding.recorder != null) {
      drawOnly(on, new Outputs(true, !onCopy, false), line);
      drawOnly(on, new Outputs(false, onCopy, true), outlines);
    } else {
      line.run();
    }
  }

  private void writeWithPen(PGraphicsOpenGL on, String words, Vec at) {
    List<Polyline> strokes = PenText.strokes(on, words, at, client.options().notes());
    on.pushStyle();
    on.colorMode(PConstants.RGB, 255);
    on.stroke(on.fillColor | 0xFF000000, on.fillColor >>> 24);
    on.strokeWeight(PenText.WEIGHT * on.textSize);
    on.noFill();
    for (Polyline stroke : strokes) {
      on.beginShape(PConstants.LINE_STRIP);
      stroke.points().forEach(point -> on.vertex((float) point.x(), (float) point.y()));
      on.endShape();
    }
    on.popStyle();
  }
}
