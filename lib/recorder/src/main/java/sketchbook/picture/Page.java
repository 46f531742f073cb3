package sketchbook.picture;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import sketchbook.BadInputException;
import sketchbook.recipe.Paper;
import sketchbook.recipe.Ratio;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.support.Numbers;

/**
 * Where a sketch's canvas lies on its output, which is measured in pixels or in millimetres.
 *
 * @param units the canvas in the sketch's own units: its width and height
 * @param scale output to a unit
 * @param margin the border on every side, which only the background reaches
 */
public record Page(Size units, double width, double height, double scale, double margin) {
  private static final int DEFAULT_DPI = 300;

  /** The page in pixels, for a sketch that asks for a size. */
  public static Page inPixels(Size asked, SettingValues settings) {
    Page page = of(asked, settings);
    if (!settings.has(Settings.PAPER)) {
      return page;
    }
    double perMm = dpi(settings) / Paper.MM_PER_INCH;
    Size pixels =
        new Size((int) Math.round(page.width * perMm), (int) Math.round(page.height * perMm));
    // Whole pixels make the sheet slightly larger or smaller, and the drawing must still cover it.
    double stretch = Math.max(pixels.width() / page.width, pixels.height() / page.height);
    return new Page(
        page.units, pixels.width(), pixels.height(), page.scale * stretch, page.margin * perMm);
  }

  /** The page in millimetres if the settings have a paper, and else in pixels. */
  public static Page of(Size asked, SettingValues settings) {
    double margin = settings.get(Settings.MARGIN).orElse(0.0);
    Paper paper = settings.get(Settings.PAPER).orElse(null);
    if (paper == null) {
      if (margin > 0) {
        throw new BadInputException(
            "A margin is measured on paper. Add --paper, or leave out --margin.");
      }
      Size size = settings.get(Settings.SIZE).orElse(asked);
      return fit(asked, size.width(), size.height(), 0);
    }
    if (2 * margin >= Math.min(paper.width(), paper.height())) {
      throw new BadInputException(
          "A margin of " + Numbers.text(margin) + "mm leaves nothing of a " + paper + " paper.");
    }
    return fit(asked, paper.width(), paper.height(), margin);
  }

  /** The dots to an inch that the settings have or imply, or 0 if they have none. */
  public static int dpi(SettingValues settings) {
    return settings.get(Settings.DPI).orElse(settings.has(Settings.PAPER) ? DEFAULT_DPI : 0);
  }

  /** A canvas drawn at a scale, with no change to its shape. */
  public static Page scaled(Size units, double scale) {
    return new Page(
        units,
        Math.max(1, Math.round(units.width() * scale)),
        Math.max(1, Math.round(units.height() * scale)),
        scale,
        0);
  }

  /** A canvas as large as it fits in some pixels, with no change to its shape. */
  public static Page within(Size units, Size room) {
    return scaled(
        units,
        Math.min((double) room.width() / units.width(), (double) room.height() / units.height()));
  }

  /** The page that some settings give a sketch, as large as it fits in some pixels. */
  public static Page within(Size asked, SettingValues settings, Size room) {
    return within(of(asked, settings).units(), room);
  }

  /** The canvas of a sketch that asks for a size, when it is extended to a shape. */
  public static Size extended(Size asked, Ratio shape) {
    return fit(asked, shape.width(), shape.height(), 0).units;
  }

  /** For another aspect ratio the canvas grows along one axis, to the next whole unit. */
  private static Page fit(Size asked, double width, double height, double margin) {
    double across = width - 2 * margin;
    double down = height - 2 * margin;
    double scale = Math.min(across / asked.width(), down / asked.height());
    double unitsWide = Math.ceil(across / scale - 1e-6);
    double unitsHigh = Math.ceil(down / scale - 1e-6);
    if (Math.max(unitsWide / asked.width(), unitsHigh / asked.height()) > 50) {
      throw new BadInputException(
          "That size would stretch the "
              + asked
              + " canvas more than 50 times along one side. Choose a shape nearer to the"
              + " sketch's.");
    }
    return new Page(new Size((int) unitsWide, (int) unitsHigh), width, height, scale, margin);
  }

  /** The size of a page in pixels. */
  public Size pixels() {
    return new Size((int) width, (int) height);
  }

  /** From the sketch's units to the output. */
  public AffineTransform transform() {
    return new AffineTransform(scale, 0, 0, scale, margin, margin);
  }

  /** The part of the output inside the margin. */
  public Rectangle2D inside() {
    return new Rectangle2D.Double(margin, margin, width - 2 * margin, height - 2 * margin);
  }

  /** The part of the output that drawing may reach, or null for all of it. */
  public Rectangle2D clip() {
    return margin > 0 ? inside() : null;
  }

  /** From the output to the sketch's units. */
  public AffineTransform inverse() {
    return new AffineTransform(1 / scale, 0, 0, 1 / scale, -margin / scale, -margin / scale);
  }
}
