package sketchbook.book;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import sketchbook.geometry.Outlines;

/**
 * A small picture of a sketch, or why there is none.
 *
 * @param picture null if there is none
 * @param reason how the sketch failed or ended, or empty
 */
public record Thumbnail(BufferedImage picture, String reason) {
  /** The longest side of a picture. */
  public static final int SIDE = 320;

  /** A tile is its picture's square and this much beneath, for the label. */
  public static final int LABEL = 26;

  private static final Color WELL = new Color(0x1F2227);
  private static final Color LETTERS = new Color(0xE6E8EB);
  private static final Color ALARM = new Color(0xF29B88);
  private static final Font FONT = Outlines.font().deriveFont(13f);
  private static final int LINE = 17;

  /** For a tile that has not been drawn yet. */
  public static final Thumbnail WAITING = new Thumbnail(null, "");

  /** Paints a tile with its corner at a place. */
  public void paint(Graphics2D graphics, int x, int y, int side, String label) {
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setColor(WELL);
    graphics.fillRect(x, y, side, side);
    graphics.setFont(FONT);
    if (picture != null) {
      double scale = (double) side / Math.max(picture.getWidth(), picture.getHeight());
      int wide = (int) Math.round(scale * picture.getWidth());
      int high = (int) Math.round(scale * picture.getHeight());
      graphics.drawImage(picture, x + (side - wide) / 2, y + (side - high) / 2, wide, high, null);
    }
    if (!reason.isEmpty()) {
      paintReason(graphics, x, y, side);
    }
    // The end of a path is the sketch's name, so the start is what is left out.
    String shown = label;
    while (shown.length() > 2 && graphics.getFontMetrics().stringWidth(shown) > side) {
      shown = "…" + shown.substring(2);
    }
    graphics.setColor(LETTERS);
    graphics.drawString(shown, x, y + side + LABEL - 8);
  }

  private void paintReason(Graphics2D graphics, int x, int y, int side) {
    List<String> lines = new ArrayList<>(List.of(""));
    for (String word : reason.split("\\s+|(?<=/)")) {
      String longer = lines.get(lines.size() - 1) + word;
      if (graphics.getFontMetrics().stringWidth(longer) > side - 20 && !longer.equals(word)) {
        lines.add("");
      }
      lines.set(
          lines.size() - 1, lines.get(lines.size() - 1) + word + (word.endsWith("/") ? "" : " "));
    }
    int count = Math.min(lines.size(), (side - 16) / LINE);
    int top = picture == null ? y + 4 : y + side - count * LINE - 10;
    Graphics2D inside = (Graphics2D) graphics.create();
    inside.clipRect(x, y, side, side);
    inside.setColor(WELL);
    inside.fillRect(x, top, side, count * LINE + 10);
    inside.setColor(ALARM);
    for (int i = 0; i < count; i++) {
      inside.drawString(lines.get(i), x + 10, top + (i + 1) * LINE);
    }
    inside.dispose();
  }
}
