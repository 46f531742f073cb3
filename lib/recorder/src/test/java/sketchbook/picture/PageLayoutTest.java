package sketchbook.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.BadInputException;
import sketchbook.options.Options;
import sketchbook.recipe.Ratio;
import sketchbook.recipe.Size;
import sketchbook.testing.Choices;

class PageLayoutTest {
  private static final Size CANVAS = new Size(100, 50);

  private static PageLayout layout(String options) {
    return Options.of(new Choices(options).settings()).layout();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 100x50, 100x50, 1",
    "--size 400x200, 400x200, 100x50, 4",
    "--size 200x200, 200x200, 100x100, 2",
    "--size 301x100, 301x100, 151x50, 2",
    "--paper 2x1in, 600x300, 100x50, 6",
    "--paper 4x3in --margin 1in --dpi 100, 400x300, 100x50, 2"
  })
  void theCanvasIsScaledAndGrowsAlongOneSide(
      String options, String pixels, String units, double scale) {
    Page page = layout(options).inPixels(CANVAS);
    assertThat(page.pixels()).isEqualTo(Size.parse(pixels));
    assertThat(page.units()).isEqualTo(Size.parse(units));
    assertThat(page.scale()).isCloseTo(scale, within(1e-9));
  }

  @Test
  void paperIsMeasuredInMillimetresAndItsPixelsAreRounded() {
    PageLayout a4 = layout("--paper A4 --margin 5mm");
    assertThat(a4.page(CANVAS)).isEqualTo(new Page(new Size(100, 144), 210, 297, 2, 5));
    assertThat(a4.inPixels(CANVAS).pixels()).isEqualTo(new Size(2480, 3508));
  }

  @Test
  void aPreviewHasThePagesUnitsAtAnotherScale() {
    PageLayout square = layout("--size 900x900");
    assertThat(square.inUnits(CANVAS).pixels()).isEqualTo(new Size(100, 100));
    assertThat(square.within(CANVAS, new Size(640, 300)).pixels()).isEqualTo(new Size(300, 300));
  }

  @Test
  void aPapersShapeIsThatInsideItsMargin() {
    assertThat(layout("--paper 120x70mm --margin 10mm").pageShape()).contains(new Ratio(2, 1));
    assertThat(PageLayout.OWN.pageShape()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--margin 5mm, Add --paper",
    "--paper A4 --margin 105mm, leaves nothing",
    "--size 10x1000, more than 50 times"
  })
  void aPageWithNoRoomIsRefused(String options, String cause) {
    assertThatThrownBy(() -> layout(options).page(CANVAS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
