package sketchbook.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RegionTest {
  private static final Region SQUARE = Region.of(new Box(0, 0, 10, 10));

  /**
   * Outlines that cross themselves. On a coarse grid they also touch, overlap and repeat points.
   */
  static List<Polyline> tangle(Chance chance) {
    boolean onGrid = chance.happens(0.5);
    Supplier<Vec> point =
        () ->
            onGrid
                ? new Vec(20 * chance.below(6), 20 * chance.below(6))
                : chance.in(new Box(0, 0, 100, 100));
    return Stream.generate(
            () -> new Polyline(Stream.generate(point).limit(1 + chance.below(9)).toList()))
        .limit(1 + chance.below(3))
        .toList();
  }

  private static double length(List<Polyline> lines) {
    return lines.stream().mapToDouble(Polyline::length).sum();
  }

  @Property(seed = "1")
  void itHoldsWhatJava2DFillsByTheEvenOddRule(@ForAll long seed) {
    Chance chance = new Chance(seed);
    List<Polyline> outlines = tangle(chance);
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Polyline line : outlines) {
      path.moveTo(line.last().x(), line.last().y());
      line.points().forEach(point -> path.lineTo(point.x(), point.y()));
    }
    Region region = Region.of(outlines);
    for (int i = 0; i < 40; i++) {
      Vec point = chance.in(new Box(0, 0, 100, 100));
      assertThat(region.contains(point)).isEqualTo(path.contains(point.x(), point.y()));
    }
    assertThat(region.shape.isValid()).isTrue();
    assertThat(Region.of(region.outlines()).area()).isCloseTo(region.area(), within(1e-6));
    assertThat(region.map(point -> point.rotated(31).times(2)).area())
        .isCloseTo(4 * region.area(), within(1e-6));
  }

  @Property(seed = "2")
  void theAreasOfUnionIntersectionAndDifferenceAddUp(@ForAll long seed) {
    Chance chance = new Chance(seed);
    Region one = Region.of(tangle(chance));
    Region other = Region.of(tangle(chance));
    double shared = one.within(other).area();
    assertThat(one.plus(other).area() + shared).isCloseTo(one.area() + other.area(), within(1e-6));
    assertThat(one.minus(other).area() + shared).isCloseTo(one.area(), within(1e-6));
    assertThat(one.grown(-2).area())
        .isLessThanOrEqualTo(one.area())
        .isLessThanOrEqualTo(one.grown(2).area());
  }

  @Property(seed = "3")
  void hatchingsLengthTimesItsGapIsTheAreaAndClippingAgreesWithIt(@ForAll long seed) {
    Chance chance = new Chance(seed);
    Region region = Region.of(tangle(chance));
    double heading = chance.happens(0.5) ? 45 * chance.below(8) : chance.between(0, 360);
    double hatched = length(region.hatch(heading, 0.125));
    assertThat(0.125 * hatched).isCloseTo(region.area(), within(5.0));
    Stream<Polyline> clipped =
        Region.of(new Box(-9, -9, 109, 109)).hatch(heading, 2.1).stream()
            .flatMap(line -> region.clip(line).stream());
    assertThat(length(clipped.toList()))
        .isCloseTo(length(region.hatch(heading, 2.1)), within(1e-6));
  }

  @Test
  void growingRoundsTheCornersAndShrinkingCanLeaveNothing() {
    assertThat(SQUARE.grown(3).area()).isCloseTo(100 + 4 * 30 + Math.PI * 9, within(0.1));
    assertThat(SQUARE.grown(-2).bounds()).isEqualTo(new Box(2, 2, 8, 8));
    Region nothing = SQUARE.grown(-6);
    assertThat(
            Stream.of(
                nothing.parts(),
                nothing.outlines(),
                nothing.hatch(0, 1),
                nothing.clip(SQUARE.bounds().outline())))
        .allMatch(List::isEmpty);
    assertThat(nothing.plus(SQUARE).centre()).isEqualTo(new Vec(5, 5));
  }

  @Test
  void anEdgeRunsClockwiseAHoleTheOtherWayAndBothBelongToIt() {
    Region frame = SQUARE.minus(SQUARE.grown(-2));
    assertThat(
            frame.outlines().stream()
                .map(
                    ring ->
                        ring.segments().stream()
                            .mapToDouble(edge -> edge.from().cross(edge.to()) / 2)
                            .sum()))
        .containsExactly(100.0, -36.0);
    assertThat(frame.clip(frame.outlines().get(1))).containsExactly(frame.outlines().get(1));
    assertThat(frame.clip(Polyline.of(new Vec(15, 5), new Vec(-5, 5))))
        .containsExactly(
            Polyline.of(new Vec(10, 5), new Vec(8, 5)), Polyline.of(new Vec(2, 5), new Vec(0, 5)));
  }

  @Test
  void notANumberIsAClearError() {
    Polyline bad = Polyline.of(new Vec(0, 0), new Vec(Double.NaN, 1));
    Stream.<Runnable>of(
            () -> Region.of(bad),
            () -> SQUARE.clip(bad),
            () -> SQUARE.grown(Double.NaN),
            () -> SQUARE.hatch(0, Double.NaN),
            () -> Region.of(new Disc(Vec.ZERO, Double.NaN)),
            () -> Cells.delaunay(bad.points()),
            () -> Isolines.of(point -> Double.NaN, SQUARE.bounds(), 1, 0))
        .forEach(
            call ->
                assertThatThrownBy(call::run)
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("NaN"));
  }
}
