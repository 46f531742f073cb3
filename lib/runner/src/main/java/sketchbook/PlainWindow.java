package sketchbook;

import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.runtime.SketchState;

/** Gives drawMoving() and newSeed() their meaning under {@code PApplet.main}. */
final class PlainWindow {
  private PImage underMovingPart;
  private int seedsGiven;

  boolean owesNewSeed(SketchState state) {
    return state.declared().seedRequests() > seedsGiven;
  }

  /** {@code frame} is Processing's own handling of one frame. */
  void draw(Sketch sketch, Runnable frame) {
    SketchState state = SketchState.of(sketch);
    if (owesNewSeed(state)) {
      seedsGiven = state.declared().seedRequests();
      state.reseed();
      sketch.frameCount = 0;
      sketch.loop();
    }
    PGraphics canvas = sketch.g;
    if (underMovingPart != null) {
      canvas.beginDraw();
      canvas.set(0, 0, underMovingPart);
      canvas.endDraw();
      underMovingPart = null;
    }
    frame.run();
    if (state.declared().hasMovingPart() && sketch.frameCount > 1) {
      canvas.beginDraw();
      underMovingPart = canvas.get();
      state.drawWithoutSideEffects(sketch::drawMoving);
      canvas.endDraw();
    }
  }
}
