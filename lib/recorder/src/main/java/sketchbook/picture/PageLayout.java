package sketchbook.picture;

import java.util.Optional;
import sketchbook.BadInputException;
import sketchbook.recipe.Fit;
import sketchbook.recipe.Paper;
import sketchbook.recipe.Ratio;
import sketchbook.recipe.Size;
import sketchbook.support.Numbers;

/**
 * Decides the size of an output's page, once a sketch has asked for the size of its canvas.
 *
 * @param size in pixels, or null for the sketch's own or for a paper
 * @param paper null for a page in pixels
 * @param dpi 0 for none
 * @param margin in millimetres, as is {@code bleed}
 * @param fit null for the one that suits the sketch
 * @param shape of the picture that a fit keeps, or null for the sketch's own
 */
public record PageLayout(
    Size size, Paper paper, int dpi, double margin, double bleed, Fit fit, Ratio shape) {
  /** The sketch's own size. */
  public static final PageLayout OWN = of(null);

  public static PageLayout of(Size size) {
    return new PageLayout(size, null, 0, 0, 0, null, null);
  }

  public boolean isOnPaper() {
    return paper != null;
  }

  /** The page, in millimetres on paper and else in pixels. */
  public Page page(Size asked) {
    if (paper == null) {
      if (margin > 0) {
        throw new BadInputException(
            "A margin is measured on paper. Add --paper, or leave out --margin.");
      }
      Size pixels = size != null ? size : asked;
      return Page.fit(asked, pixels.width(), pixels.height(), 0);
    }
    if (2 * margin >= Math.min(paper.width(), paper.height())) {
      throw new BadInputException(
          "A margin of " + Numbers.text(margin) + "mm leaves nothing of a " + paper + " paper.");
    }
    return Page.fit(asked, paper.width(), paper.height(), margin);
  }

  public Page inPixels(Size asked) {
    Page page = page(asked);
    if (paper == null) {
      return page;
    }
    double perMm = dpi / Paper.MM_PER_INCH;
    Size pixels =
        new Size((int) Math.round(page.width() * perMm), (int) Math.round(page.height() * perMm));
    double stretch = Math.max(pixels.width() / page.width(), pixels.height() / page.height());
    return new Page(
        page.units(), pixels.width(), pixels.height(), page.scale() * stretch, margin * perMm);
  }

  /** The page at one pixel to a unit, which is enough for shapes and for counting frames. */
  public Page inUnits(Size asked) {
    return Page.scaled(page(asked).units(), 1);
  }

  /** The page as large as it fits in some pixels. */
  public Page within(Size asked, Size room) {
    return Page.within(page(asked).units(), room);
  }

  /**
   * The shape of the size, or of the paper inside its margin. There is none for the sketch's own.
   */
  public Optional<Ratio> pageShape() {
    return Optional.ofNullable(paper)
        .filter(sheet -> Math.min(sheet.width(), sheet.height()) > 2 * margin)
        .map(sheet -> Ratio.of(sheet.width() - 2 * margin, sheet.height() - 2 * margin))
        .or(
            () ->
                Optional.ofNullable(size)
                    .map(pixels -> new Ratio(pixels.width(), pixels.height())));
  }
}
