package vines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sketchbook.Pieces;
import sketchbook.geometry.Box;
import sketchbook.geometry.Branch;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;
import sketchbook.stage.Composition;

class VinesTest {
  @Test
  void classicKeepsThePublishedNumbers() {
    Composition classic = Pieces.composition(Vines.class, "classic", 1);
    assertThat(
            Pieces.values(
                classic,
                "canvas",
                "turn",
                "shortest",
                "longest",
                "tips",
                "steps",
                "room",
                "curl",
                "light"))
        .isEqualTo("400 90 5 25 20 10 0 0 0");
    // A generation takes ten frames, and doubles until it is pruned to twenty.
    assertThat(
            IntStream.of(10, 11, 50, 51, 70)
                .map(frame -> Pieces.stage(classic, frame).trace().layers().get("stems").size()))
        .containsExactly(1, 3, 31, 51, 71);
  }

  @Property(seed = "1", tries = 30)
  void theRuleAloneTurnsAndStepsWithinItsBounds(@ForAll long seed) {
    Vines rule = new Vines();
    rule.generations = 30;
    rule.turn = 90;
    rule.shortest = 5;
    rule.longest = 25;
    rule.curl = 0;
    rule.light = 0;
    List<Branch> branches =
        new Plant(rule, 0, new Box(0, 0, 400, 400), new Chance(seed)).tree.branches();
    assertThat(branches.get(0).point()).isEqualTo(new Vec(200, 400));
    assertThat(branches).hasSize(31 + 25 * 20);
    for (Branch child : branches.subList(1, branches.size())) {
      Vec step = child.point().minus(child.parent().point());
      assertThat(child.curve().from()).isEqualTo(child.parent().curve().to());
      assertThat(child.direction() - child.parent().direction()).isBetween(-90.0, 90.0);
      assertThat(step.length()).isBetween(5.0, 25.0);
      assertThat(step.turnFrom(child.direction())).isCloseTo(0, within(1e-6));
    }
  }

  @Test
  void aHundredSeedsEachFillThePageAndStayOnIt() {
    Box canvas = new Box(0, 0, 800, 800);
    for (int seed = 1; seed <= 100; seed++) {
      List<Polyline> stems =
          Pieces.lines(Pieces.stage(Pieces.composition(Vines.class, null, seed), 0), "stems");
      List<Polyline> inside =
          stems.stream().filter(stem -> stem.points().stream().allMatch(canvas::contains)).toList();
      assertThat(Pieces.length(inside) / Pieces.length(stems))
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(0.98);
      assertThat(Outlines.bounds(inside).shortSide())
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(0.7 * 800);
    }
  }

  @Property(seed = "2", tries = 10)
  void noStemEndsAsACutWire(@ForAll long seed) {
    Box page = new Box(40, 40, 760, 760);
    Chance chance = new Chance(seed);
    Plant plant = new Plant(new Vines(), 46, page, chance);
    List<Sprig> sprigs = new Foliage(plant, new Species(46, 66, 0.27, 0.6, 5), chance).sprigs;
    assertThat(sprigs)
        .map(sprig -> sprig.stalk().from())
        .containsAll(
            plant.tree.branches().stream()
                .filter(branch -> plant.tree.toTip(branch) == 0)
                .map(tip -> tip.curve().to())
                .toList());
  }
}
