package sketchbook.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CellsTest {
  private static final Box BOX = new Box(0, 0, 100, 100);

  /**
   * At random, on a grid, in a row or on a circle. Many repeat, and some are turned off the axes.
   */
  private static List<Vec> points(Chance chance) {
    int kind = chance.below(4);
    double turn = chance.happens(0.5) ? 0 : chance.between(0, 360);
    return Stream.generate(
            () ->
                switch (kind) {
                  case 0 -> chance.in(BOX).minus(BOX.centre());
                  case 1 -> new Vec(chance.below(9) - 4, chance.below(9) - 4).times(7.3);
                  case 2 -> new Vec(0.9 * chance.below(90) - 40, 3);
                  default -> Vec.ofHeading(5 * chance.below(72)).times(40);
                })
        .map(point -> point.rotated(turn).plus(BOX.centre()))
        .limit(1 + chance.below(chance.happens(0.2) ? 4 : 90))
        .toList();
  }

  @Property(seed = "5")
  void cellsTileTheirRegionAndHoldWhatIsNearestToTheirPoints(@ForAll long seed) {
    Chance chance = new Chance(seed);
    List<Vec> points = points(chance);
    Region region =
        chance.happens(0.5)
            ? Region.of(BOX.inset(-900 * chance.below(2)))
            : Region.of(RegionTest.tangle(chance));
    List<Region> cells = Cells.voronoi(points, region);
    assertThat(cells.stream().mapToDouble(Region::area).sum())
        .isCloseTo(region.area(), within(1e-5));
    for (Vec probe : Stream.generate(() -> chance.in(BOX)).limit(30).toList()) {
      Vec nearest = Collections.min(points, Comparator.comparingDouble(probe::distanceTo));
      assertThat(cells.get(points.indexOf(nearest)).contains(probe))
          .isEqualTo(region.contains(probe));
    }
    assertThat(points.stream().filter(region.grown(-0.01)::contains))
        .allMatch(point -> cells.get(points.indexOf(point)).contains(point));
  }

  @Property(seed = "6")
  void trianglesFillTheHullAndTheirCirclesAreEmpty(@ForAll long seed) {
    List<Vec> points = points(new Chance(seed));
    List<Polyline> triangles = Cells.delaunay(points);
    double hull =
        Jts.FACTORY
            .createMultiPointFromCoords(Jts.coordinates(new Polyline(points)))
            .convexHull()
            .getArea();
    assertThat(triangles.stream().mapToDouble(each -> Region.of(each).area()).sum())
        .isCloseTo(hull, within(1e-6));
    for (Polyline triangle : triangles) {
      Vec corner = triangle.first();
      Vec one = triangle.points().get(1).minus(corner);
      Vec other = triangle.points().get(2).minus(corner);
      assertThat(Math.abs(one.cross(other))).as("twice a triangle's area").isGreaterThan(1e-9);
      Vec centre =
          corner.plus(
              one.times(other.dot(other))
                  .minus(other.times(one.dot(one)))
                  .right()
                  .times(0.5 / one.cross(other)));
      assertThat(points)
          .allMatch(point -> point.distanceTo(centre) > corner.distanceTo(centre) - 1e-6);
    }
  }

  @Test
  void noPointsHaveNoCells() {
    assertThat(Cells.voronoi(List.of(), Region.of(BOX))).isEmpty();
    assertThat(Cells.delaunay(List.of())).isEmpty();
  }

  @Property(seed = "7", tries = 60)
  void scatteredPointsKeepTheirGapAndLeaveNoWideSpace(@ForAll long seed) {
    Chance chance = new Chance(seed);
    Region region = Region.of(RegionTest.tangle(chance));
    List<Vec> points = chance.scatter(region, 4);
    assertThat(points)
        .allMatch(region::contains)
        .allMatch(
            one -> points.stream().allMatch(other -> other == one || one.distanceTo(other) >= 4));
    assertThat(Stream.generate(() -> chance.in(BOX)).limit(50).filter(region.grown(-6)::contains))
        .allMatch(probe -> points.stream().anyMatch(point -> point.distanceTo(probe) < 6));
  }

  @Test
  void anIsolineIsWholeAndHasTheHigherValuesOnItsRight() {
    Polyline circle = Isolines.of(point -> -point.distanceTo(BOX.centre()), BOX, 1, -30).get(0);
    assertThat(circle.isClosed()).isTrue();
    assertThat(circle.length()).isCloseTo(60 * Math.PI, within(0.05));
    assertThat(circle.segments())
        .allMatch(piece -> piece.direction().cross(BOX.centre().minus(piece.from())) > 0);
    assertThat(Isolines.of(Vec::x, BOX, 10, 20))
        .singleElement()
        .extracting(Polyline::length)
        .isEqualTo(100.0);
    assertThat(Isolines.of(point -> 1, BOX, 10, 1)).isEmpty();
  }

  @Property(seed = "8", tries = 100)
  void everyIsolineIsClosedOrEndsAtTheBox(@ForAll long seed) {
    long salt = new Chance(seed).nextLong();
    // Whole values hit the level exactly, and make many saddles.
    assertThat(
            Isolines.of(
                point -> new Chance(salt + point.hashCode()).below(3),
                BOX,
                10,
                salt % 2 == 0 ? 1 : 0.5))
        .isNotEmpty()
        .allMatch(
            line -> line.isClosed() || BOX.depthOf(line.first()) + BOX.depthOf(line.last()) == 0);
  }
}
