package sketchbook.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Area;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextOutlinesTest {
  private static GlyphVector glyphs(String text) {
    return Outlines.font()
        .deriveFont(1000f)
        .createGlyphVector(new FontRenderContext(null, true, true), text);
  }

  private static double length(List<Polyline> outlines) {
    return outlines.stream().mapToDouble(Polyline::length).sum();
  }

  /** The cedilla and the ogonek overlap their own letters, as a variable font's strokes do. */
  @ParameterizedTest
  @CsvSource({"HOME, -0.2", "oooo, -0.4", "Bé8%, -0.3", "ÇąĘ, 0.1"})
  void whatOverlapsIsMergedAsJava2DPaintsIt(String text, double tracking) {
    Area painted = new Area();
    for (int i = 0; i < text.length(); i++) {
      painted.add(new Area(glyphs(text).getGlyphOutline(i, (float) (i * tracking * 1000), 0)));
    }
    List<Polyline> edges = Outlines.of(painted, Outlines.FLATNESS);

    List<Polyline> outlines = Outlines.ofText(text, tracking);

    assertThat(Region.of(outlines).area())
        .isCloseTo(Region.of(edges).area(), withinPercentage(0.1));
    assertThat(length(outlines)).isCloseTo(length(edges), withinPercentage(0.1));
  }

  @Test
  void mergedLettersStayInTheirOrder() {
    List<Double> middles =
        Outlines.ofText("ÇÇÇÇ", 0.1).stream()
            .map(outline -> Outlines.bounds(List.of(outline)).centre().x())
            .toList();

    assertThat(middles).hasSize(4).isSorted();
  }

  @Test
  void lettersThatStandApartKeepTheFontsOwnPoints() {
    Shape letter =
        glyphs("B").getGlyphOutline(0, (float) -glyphs("B").getLogicalBounds().getWidth() / 2, 0);

    assertThat(Outlines.ofText("B", 0).stream().map(Polyline::points))
        .containsExactlyElementsOf(
            Outlines.of(letter, Outlines.FLATNESS).stream().map(Polyline::points).toList());
  }
}
