package bench;

import java.lang.reflect.Field;
import processing.core.PApplet;

/**
 * Stock Processing with no window: it draws a compiled sketch's frames, and saves each if a name is
 * given.
 */
public final class StockFrames {
  private StockFrames() {}

  /** Takes the sketch's class, a number of frames, and perhaps a name for saveFrame(). */
  public static void main(String[] args) throws ReflectiveOperationException {
    PApplet sketch =
        Class.forName(args[0]).asSubclass(PApplet.class).getConstructor().newInstance();
    Field inSettings = PApplet.class.getDeclaredField("insideSettings");
    inSettings.setAccessible(true);
    inSettings.set(sketch, true);
    sketch.settings();
    sketch.g = BareFrame.applet(sketch.width, sketch.height).g;
    sketch.g.setParent(sketch);
    sketch.setSize(sketch.width, sketch.height);
    sketch.setup();
    for (sketch.frameCount = 1;
        sketch.frameCount <= Integer.parseInt(args[1]);
        sketch.frameCount++) {
      sketch.g.beginDraw();
      sketch.draw();
      if (args.length > 2) {
        sketch.saveFrame(args[2]);
      }
      sketch.g.endDraw();
    }
    System.exit(0);
  }
}
