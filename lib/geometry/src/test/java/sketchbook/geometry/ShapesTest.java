package sketchbook.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ShapesTest {
  /** Whole coordinates make equal points, touching ends and parallel lines common. */
  @Provide
  Arbitrary<Vec> point() {
    Arbitrary<Double> coordinate =
        Arbitraries.oneOf(
            Arbitraries.integers().between(-4, 4).map(Integer::doubleValue),
            Arbitraries.doubles().between(-500, 500));
    return Combinators.combine(coordinate, coordinate).as(Vec::new);
  }

  @Provide
  Arbitrary<Segment> segment() {
    return Combinators.combine(point(), point()).as(Segment::new);
  }

  @Provide
  Arbitrary<BSpline> span() {
    return Combinators.combine(point(), point(), point(), point()).as(BSpline::new);
  }

  @Provide
  Arbitrary<Polyline> polyline() {
    return point().list().ofMinSize(1).ofMaxSize(8).map(Polyline::new);
  }

  private static Line2D awt(Segment segment) {
    return new Line2D.Double(
        segment.from().x(), segment.from().y(), segment.to().x(), segment.to().y());
  }

  @Test
  void headingZeroIsUpAndNinetyIsRight() {
    assertThat(Vec.ZERO.moved(0, 2)).isEqualTo(new Vec(0, -2));
    assertThat(Vec.ZERO.moved(90, 2).distanceTo(new Vec(2, 0))).isLessThan(1e-12);
    assertThat(Vec.ofHeading(-170).turnFrom(170)).isCloseTo(20, within(1e-9));
    assertThat(Vec.ZERO.unit()).isEqualTo(Vec.ZERO);
  }

  @Property(seed = "1")
  void turningKeepsLengthAndAddsToTheHeading(
      @ForAll("point") Vec step, @ForAll @IntRange(min = -179, max = 179) int degrees) {
    Vec turned = step.rotated(degrees);
    assertThat(turned.length()).isCloseTo(Math.hypot(step.x(), step.y()), within(1e-9));
    if (step.length() > 0) {
      assertThat(turned.turnFrom(step.heading())).isCloseTo(degrees, within(1e-9));
    }
  }

  @Property(seed = "2")
  void distanceToAPointIsTheLeastOverTheSegment(
      @ForAll("segment") Segment segment, @ForAll("point") Vec point) {
    double sampled =
        IntStream.rangeClosed(0, 1000)
            .mapToDouble(i -> segment.at(i / 1000.0).distanceTo(point))
            .min()
            .orElseThrow();
    assertThat(segment.distanceTo(point))
        .isBetween(sampled - segment.length() / 1000 - 1e-9, sampled + 1e-9);
    assertThat(segment.nearestTo(point).distanceTo(point))
        .isCloseTo(segment.distanceTo(point), within(1e-9));
  }

  @Test
  void aSegmentOfNoLengthIsAPoint() {
    assertThat(new Segment(new Vec(1, 1), new Vec(1, 1)).distanceTo(new Vec(4, 5))).isEqualTo(5);
  }

  @Property(seed = "3")
  void distanceBetweenSegmentsIsTheLeastOverBoth(
      @ForAll("segment") Segment a, @ForAll("segment") Segment b) {
    double sampled =
        IntStream.rangeClosed(0, 1000)
            .mapToObj(i -> a.at(i / 1000.0))
            .mapToDouble(
                point ->
                    b.length() == 0
                        ? point.distanceTo(b.from())
                        : awt(b).ptSegDist(point.x(), point.y()))
            .min()
            .orElseThrow();
    assertThat(a.distanceTo(b)).isBetween(sampled - a.length() / 1000 - 1e-4, sampled + 1e-4);
  }

  @Property(seed = "4")
  void aSpanFollowsTheCubicBasis(
      @ForAll("span") BSpline span, @ForAll @DoubleRange(max = 1) double t) {
    Vec expected =
        span.p0()
            .times(Math.pow(1 - t, 3))
            .plus(span.p1().times(3 * t * t * t - 6 * t * t + 4))
            .plus(span.p2().times(-3 * t * t * t + 3 * t * t + 3 * t + 1))
            .plus(span.p3().times(t * t * t))
            .times(1.0 / 6);
    assertThat(span.at(t).distanceTo(expected)).isLessThan(1e-9);
  }

  @Property(seed = "5")
  void spansJoinWithOneTangent(@ForAll("span") BSpline span, @ForAll("point") Vec point) {
    Bezier before = span.bezier();
    Bezier after = span.next(point).bezier();
    assertThat(after.from()).isEqualTo(before.to());
    assertThat(after.pullFrom().minus(after.from()).distanceTo(before.to().minus(before.pullTo())))
        .isLessThan(1e-9);
  }

  @Property(seed = "6")
  void partOfACurveLiesOnTheWhole(
      @ForAll("span") BSpline span,
      @ForAll @DoubleRange(max = 1) double cut,
      @ForAll @DoubleRange(max = 1) double t) {
    Bezier curve = span.bezier();
    assertThat(curve.upTo(cut).at(t).distanceTo(curve.reversed().at(1 - cut * t))).isLessThan(1e-9);
  }

  @Property(seed = "7")
  void resamplingStaysOnTheLineAndKeepsItsEnds(
      @ForAll("polyline") Polyline line, @ForAll @DoubleRange(min = 5, max = 200) double step) {
    Polyline even = line.resampled(step);
    assertThat(List.of(even.first(), even.last())).containsExactly(line.first(), line.last());
    assertThat(even.segments()).allMatch(piece -> piece.length() <= step + 1e-9);
    assertThat(even.points())
        .allMatch(
            point ->
                point.equals(line.first())
                    || line.segments().stream().anyMatch(piece -> piece.distanceTo(point) < 1e-9));
  }
}
