package bench;

import processing.awt.PGraphicsJava2D;
import processing.core.PApplet;

/** The least that Processing can do: draw one frame off screen, and save it. */
public final class BareFrame {
  private BareFrame() {}

  static PApplet applet(int width, int height) {
    PApplet applet = new PApplet();
    applet.g = new PGraphicsJava2D();
    applet.g.setParent(applet);
    applet.g.setPrimary(true);
    applet.g.setSize(width, height);
    applet.g.beginDraw();
    return applet;
  }

  /** Takes a width, a height and a file. */
  public static void main(String[] args) {
    PApplet applet = applet(Integer.parseInt(args[0]), Integer.parseInt(args[1]));
    applet.background(240);
    applet.circle(applet.g.width / 2f, applet.g.height / 2f, applet.g.height / 2f);
    applet.g.endDraw();
    applet.save(args[2]);
  }
}
