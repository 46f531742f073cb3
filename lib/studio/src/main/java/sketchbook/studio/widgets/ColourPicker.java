package sketchbook.studio.widgets;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import sketchbook.geometry.Ease;

/** A square of saturation and brightness over a strip of hues. The colour keeps its alpha. */
@SuppressWarnings("serial")
public final class ColourPicker extends JComponent {
  private static final Rectangle SQUARE = new Rectangle(12, 12, 196, 140);
  private static final Rectangle HUES = new Rectangle(12, 164, 196, 14);

  private final float[] hsb;

  private ColourPicker(int colour, IntConsumer change) {
    hsb = Color.RGBtoHSB(colour >> 16 & 255, colour >> 8 & 255, colour & 255, null);
    MouseAdapter mouse =
        new MouseAdapter() {
          private boolean onHues;

          @Override
          public void mousePressed(MouseEvent event) {
            onHues = event.getY() > (SQUARE.getMaxY() + HUES.y) / 2;
            mouseDragged(event);
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            hsb[onHues ? 0 : 1] = share(event.getX() - SQUARE.x, SQUARE.width);
            hsb[2] = onHues ? hsb[2] : 1 - share(event.getY() - SQUARE.y, SQUARE.height);
            change.accept(colour & 0xFF000000 | Color.HSBtoRGB(hsb[0], hsb[1], hsb[2]) & 0xFFFFFF);
            repaint();
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  /** Opens a picker beside a swatch. {@code change} gets each colour during a drag. */
  public static void open(WidgetPanel owner, Rectangle swatch, int colour, IntConsumer change) {
    Menu.show(
        new JPopupMenu(), new ColourPicker(colour, change), new Dimension(222, 192), owner, swatch);
  }

  private static float share(int along, int length) {
    return (float) Ease.linear((double) along / length);
  }

  @Override
  protected void paintComponent(Graphics plain) {
    Graphics2D graphics = (Graphics2D) plain.create();
    Brush brush = new Brush(graphics);
    brush.box(Brush.PANEL, 0, 0, getWidth(), getHeight(), 0);
    graphics.setPaint(
        new GradientPaint(
            SQUARE.x, 0, Color.WHITE, SQUARE.x + SQUARE.width, 0, Color.getHSBColor(hsb[0], 1, 1)));
    graphics.fill(SQUARE);
    graphics.setPaint(
        new GradientPaint(
            0, SQUARE.y, new Color(0, true), 0, SQUARE.y + SQUARE.height, Color.BLACK));
    graphics.fill(SQUARE);
    for (int x = 0; x < HUES.width; x++) {
      brush.box(
          Color.getHSBColor((float) x / HUES.width, 1, 1), HUES.x + x, HUES.y, 1, HUES.height, 0);
    }
    knob(
        brush,
        SQUARE.x + hsb[1] * SQUARE.width,
        SQUARE.y + (1 - hsb[2]) * SQUARE.height,
        Color.getHSBColor(hsb[0], hsb[1], hsb[2]));
    knob(brush, HUES.x + hsb[0] * HUES.width, HUES.getCenterY(), Color.getHSBColor(hsb[0], 1, 1));
    graphics.dispose();
  }

  private static void knob(Brush brush, double x, double y, Color colour) {
    brush.box(Brush.WELL, x - 9, y - 9, 18, 18, 9);
    brush.box(Color.WHITE, x - 8, y - 8, 16, 16, 8);
    brush.box(colour, x - 6, y - 6, 12, 12, 6);
  }
}
