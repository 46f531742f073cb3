package sketchbook.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The two indexes, against a search of everything. */
class SpatialIndexTest {
  private static final Box AREA = new Box(-200, -200, 200, 200);

  private static Vec point(Chance chance) {
    return AREA.at(chance.between(0, 1), chance.between(0, 1));
  }

  /** A third are points, and a third run along the axes, where cells have their edges. */
  private static Segment segment(Chance chance) {
    Vec from = point(chance);
    Vec whole = new Vec(Math.rint(from.x()), Math.rint(from.y()));
    return switch (chance.below(3)) {
      case 0 -> new Segment(from, from);
      case 1 ->
          new Segment(whole, whole.plus(chance.happens(0.5) ? new Vec(0, 40) : new Vec(40, 0)));
      default -> new Segment(from, from.moved(chance.within(180), chance.between(0, 150)));
    };
  }

  @Property(seed = "1")
  void searchesAndRemovalsFindWhatBruteForceFinds(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 300) int cell,
      @ForAll @IntRange(max = 120) int radius) {
    Chance chance = new Chance(seed);
    List<Segment> all = new ArrayList<>(Stream.generate(() -> segment(chance)).limit(60).toList());
    SpatialIndex<Segment> index = new SpatialIndex<>(cell);
    all.forEach(segment -> index.add(segment, segment));

    Segment probe = segment(chance);
    List<Segment> near = all.stream().filter(each -> each.distanceTo(probe) <= radius).toList();
    assertThat(index.within(probe, radius)).containsExactlyInAnyOrderElementsOf(near);
    assertThat(index.remove(probe, radius, each -> true)).containsExactlyInAnyOrderElementsOf(near);
    all.removeAll(near);

    Vec place = point(chance).times(3);
    assertThat(index.nearest(place).map(found -> found.distanceTo(place)))
        .isEqualTo(all.stream().map(each -> each.distanceTo(place)).min(Double::compare));
  }

  @Property(seed = "2")
  void clearanceIsRightToACell(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int cell) {
    Chance chance = new Chance(seed);
    Clearance space = new Clearance(AREA, cell, 60);
    Vec place = point(chance);
    double room = Math.min(60, AREA.depthOf(place));
    for (int i = 0; i < 12; i++) {
      Vec centre = point(chance);
      double radius = chance.between(0, 30);
      space.occupy(centre, radius);
      room = Math.min(room, centre.distanceTo(place) - radius);
    }
    assertThat(space.at(place)).isCloseTo(room, within((double) cell));
  }
}
