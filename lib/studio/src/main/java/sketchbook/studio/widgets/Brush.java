package sketchbook.studio.widgets;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import sketchbook.Palette;
import sketchbook.geometry.Outlines;
import sketchbook.parameter.Colours;

/** The studio's colours and lettering, and the few shapes that it is drawn with. */
public record Brush(Graphics2D graphics) {
  public static final Color DESK = new Color(0x141619);
  public static final Color PANEL = new Color(0x1F2227);
  public static final Color RULE = new Color(0x30343B);
  public static final Color WELL = new Color(0x16181C);
  public static final Color RAISED = new Color(0x31363E);
  public static final Color HOVER = new Color(0x3F4550);
  public static final Color TEXT = new Color(0xE6E8EB);
  public static final Color MUTED = new Color(0x959CA8);
  public static final Color DIM = new Color(0x5A616D);
  public static final Color ACCENT = new Color(0x8CC5AE);
  public static final Color ALARM = new Color(0xF29B88);

  public static final Font PLAIN = Outlines.font().deriveFont(14f);
  public static final Font SMALL = PLAIN.deriveFont(12f);
  public static final Font LARGE = PLAIN.deriveFont(18f);

  /** Small pictures for buttons, as polygons in a square from -5 to 5. */
  public enum Icon {
    PLAY(-4, -6, 6, 0, -4, 6),
    PAUSE(-5, -5, -2, -5, -2, 5, 2, 5, 2, -5, 5, -5, 5, 5, -5, 5),
    BACK(1, -5, -4, 0, 1, 5, 3, 5, -2, 0, 3, -5),
    FORWARD(-1, -5, 4, 0, -1, 5, -3, 5, 2, 0, -3, -5),
    DOWN(-4, -2, 4, -2, 0, 3),
    KEY(0, -5, 5, 0, 0, 5, -5, 0),
    SMALL_KEY(0, -3, 3, 0, 0, 3, -3, 0),
    STAR(0, -7, 2, -2, 7, -2, 3, 1, 4, 6, 0, 3, -4, 6, -3, 1, -7, -2, -2, -2);

    private final Path2D shape = new Path2D.Double();

    Icon(int... xy) {
      shape.moveTo(xy[0], xy[1]);
      for (int i = 2; i < xy.length; i += 2) {
        shape.lineTo(xy[i], xy[i + 1]);
      }
    }
  }

  public Brush {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_OFF);
  }

  public void box(Color colour, double x, double y, double width, double height, double radius) {
    graphics.setColor(colour);
    graphics.fill(new RoundRectangle2D.Double(x, y, width, height, 2 * radius, 2 * radius));
  }

  public void icon(Icon icon, Color colour, double x, double y) {
    graphics.setColor(colour);
    graphics.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(icon.shape));
  }

  /** A picture in the middle of a box, as large as it fits. Returns where that is. */
  public Rectangle2D picture(
      BufferedImage picture, double x, double y, double width, double height) {
    double scale = Math.min(width / picture.getWidth(), height / picture.getHeight());
    double left = Math.round(x + (width - scale * picture.getWidth()) / 2);
    double top = Math.round(y + (height - scale * picture.getHeight()) / 2);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(picture, new AffineTransform(scale, 0, 0, scale, left, top), null);
    return new Rectangle2D.Double(
        left, top, scale * picture.getWidth(), scale * picture.getHeight());
  }

  /** Outlines a box. */
  public void frame(Color colour, Rectangle2D box) {
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(2));
    graphics.draw(box);
  }

  /** A palette as a strip of its colours. */
  void swatches(Palette palette, double x, double y, double width, double height) {
    List<Integer> colours = Colours.coloursOf(palette);
    double each = width / colours.size();
    for (int i = 0; i < colours.size(); i++) {
      box(new Color(colours.get(i)), x + i * each, y, each - 1, height, 2);
    }
  }

  public double width(String text, Font font) {
    return font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
  }

  /** One line, centred on {@code middle}, and cut short with dots if it is wider than its room. */
  public void text(String text, Font font, Color colour, double x, double middle, double room) {
    int fits = fitting(text, font, room);
    graphics.setFont(font);
    graphics.setColor(colour);
    String shown = fits == text.length() ? text : text.substring(0, Math.max(0, fits - 2)) + "…";
    graphics.drawString(shown, (float) x, Math.round(middle + font.getSize() * 0.33));
  }

  void centred(String text, Font font, Color colour, int width, int height) {
    text(text, font, colour, Math.max(4, (width - width(text, font)) / 2), height / 2.0, width - 8);
  }

  /** Text broken into lines no wider than some room: at a space or a slash where there is one. */
  public List<String> wrapped(String text, Font font, double room) {
    List<String> lines = new ArrayList<>();
    for (String line : text.lines().limit(20).toList()) {
      String rest = line;
      for (int fits = fitting(rest, font, room);
          fits < rest.length() && fits > 0 && lines.size() < 20;
          fits = fitting(rest, font, room)) {
        int gap = Math.max(rest.lastIndexOf(' ', fits - 1), rest.lastIndexOf('/', fits - 1));
        int end = gap > 0 ? gap + 1 : fits;
        lines.add(rest.substring(0, end).stripTrailing());
        rest = rest.substring(end);
      }
      lines.add(rest);
    }
    return lines;
  }

  private int fitting(String text, Font font, double room) {
    int count = Math.min(text.length(), 400);
    while (count > 0 && width(text.substring(0, count), font) > room) {
      count--;
    }
    return count;
  }
}
