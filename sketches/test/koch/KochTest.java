package koch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import sketchbook.Pieces;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;
import sketchbook.picture.Drawing;
import sketchbook.stage.Composition;

class KochTest {
  private static final Polyline LINE = Polyline.of(new Vec(-1, 0), new Vec(1, 0));

  private static double length(Curve curve) {
    return IntStream.range(1, curve.size())
        .mapToDouble(i -> curve.point(i).distanceTo(curve.point(i - 1)))
        .sum();
  }

  @Property(seed = "1", tries = 40)
  void eachLevelIsFourThirdsAsLong(
      @ForAll @IntRange(min = 2, max = 12) int sides,
      @ForAll @IntRange(max = 8) int depth,
      @ForAll boolean outward) {
    double base = sides == 2 ? 2 : sides * 2 * Math.sin(Math.PI / sides);
    assertThat(
            length(
                new Curve(
                    sides == 2 ? LINE : Polyline.star(sides, 0),
                    depth,
                    () ->
                        Generator.peak(60).stream()
                            .map(p -> new Vec(p.x(), outward ? p.y() : -p.y()))
                            .toList())))
        .isCloseTo(base * Math.pow(4.0 / 3, depth), withinPercentage(1e-6));
  }

  @Test
  void aPeakStandsSixtyDegreesBackFromItsSegment() {
    Curve curve = new Curve(LINE, 1, () -> Generator.peak(60));
    assertThat(IntStream.range(0, curve.size()).mapToDouble(i -> curve.point(i).x()).toArray())
        .containsExactly(new double[] {-1, -1 / 3.0, 0, 1 / 3.0, 1}, within(1e-12));
    assertThat(IntStream.range(0, curve.size()).mapToDouble(i -> curve.point(i).y()).toArray())
        .containsExactly(new double[] {0, 0, -Math.sqrt(3) / 3, 0, 0}, within(1e-12));
  }

  @Test
  void classicGrowsThreeHundredthsAFrameFromBlueToGreyOnBlack() {
    Composition classic = Pieces.composition(Koch.class, "classic", 1);
    List<Polyline> whole = Pieces.lines(Pieces.stage(classic, 34), "curve");
    List<Polyline> early = Pieces.lines(Pieces.stage(classic, 10), "curve");
    assertThat(whole).hasSize(256);
    assertThat(Pieces.length(whole))
        .isCloseTo(Outlines.bounds(whole).width() * Math.pow(4.0 / 3, 4), withinPercentage(0.01));
    assertThat(Pieces.length(early) / Pieces.length(whole)).isCloseTo(0.3, within(1e-4));
    // p1 to pa, pa to pb, pc to pb, and p2 to pc.
    assertThat(early.subList(0, 4))
        .map(line -> line.last().x() > line.first().x())
        .containsExactly(true, true, false, false);

    Drawing last = Pieces.stage(classic, 34).trace();
    assertThat(last.background()).isEqualTo(Color.BLACK);
    assertThat(last.shapes().get(0).stroke()).isEqualTo(new Color(209, 209, 209));
    assertThat(Pieces.stage(classic, 1).trace().shapes().get(0).stroke())
        .isEqualTo(new Color(210, 233, 251));
  }

  @Test
  void theLoopHasNoSeam() {
    Composition composition = Pieces.composition(Koch.class, null, 1);
    int[] first = Pieces.stage(composition, 1).lastPicture().pixels();
    int length = Pieces.stage(composition, 1).length();
    assertThat(Pieces.stage(composition, length + 1).lastPicture().pixels()).isEqualTo(first);
    assertThat(Pieces.stage(composition, length).lastPicture().pixels())
        .isEqualTo(Pieces.stage(composition, 2).lastPicture().pixels());
    assertThat(Pieces.stage(composition, length / 2).lastPicture().pixels()).isNotEqualTo(first);
  }
}
