package circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sketchbook.Pieces;
import sketchbook.geometry.Box;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Ease;
import sketchbook.stage.Composition;

class CircuitsTest {
  /** Whether a leg leaves another: at its end in a bend, or from its side in a fork. */
  private static boolean leaves(Leg leg, Leg parent) {
    return parent.segment().distanceTo(leg.from()) < 1e-6
        && Math.abs(leg.start - parent.start - parent.from().distanceTo(leg.from())) < 1e-6
        && leg.heading().step().dot(parent.heading().step()) > 0.7
        && leg.heading() != parent.heading();
  }

  @Property(seed = "1", tries = 150)
  void tracesNeverCrossOrComeCloserThanTheSpacing(@ForAll long seed) {
    Chance chance = new Chance(seed);
    float spacing = (float) chance.between(4, 40);
    Circuits rules = new Circuits();
    rules.spacing = spacing;
    rules.chips = chance.below(13);
    rules.lanes = 1 + chance.below(12);
    rules.turn = likelihood(chance);
    rules.fork = likelihood(chance);
    rules.fan = likelihood(chance);
    rules.lookAhead = 1 + chance.below(12);
    rules.tries = chance.below(13);
    rules.pack = chance.happens(0.7);
    List<Leg> legs =
        new Board(rules, new Box(0, 0, chance.between(400, 900), chance.between(400, 900)), chance)
            .legs;

    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      assertThat(Math.IEEEremainder(leg.to().minus(leg.from()).heading(), 45))
          .isCloseTo(0, within(1e-6));
      for (Leg earlier : legs.subList(0, i)) {
        if (leg.segment().distanceTo(earlier.segment()) < spacing * 0.9999
            && !leaves(leg, earlier)) {
          fail("%s is too near %s", leg.segment(), earlier.segment());
        }
      }
    }
  }

  /** Often small, as the defaults are, and sometimes an end of the range. */
  private static float likelihood(Chance chance) {
    return (float) Math.pow(Ease.linear(chance.between(-0.1, 1.1)), 3);
  }

  @Property(seed = "2", tries = 10)
  void padsKeepClearOfEachOther(@ForAll long seed) {
    List<Board.Pad> pads =
        new Board(new Circuits(), new Box(0, 0, 800, 800), new Chance(seed)).pads();
    assertThat(pads)
        .hasSizeGreaterThan(100)
        .allMatch(
            pad ->
                pads.stream()
                    .allMatch(
                        other ->
                            other == pad
                                || other.centre().distanceTo(pad.centre())
                                    > other.radius() + pad.radius()));
  }

  @Test
  void classicIsSingleTipsThatLookFourStepsAhead() {
    Composition classic = Pieces.composition(Circuits.class, "classic", 1);
    assertThat(Pieces.values(classic, "lookAhead", "lanes", "chips", "pack"))
        .isEqualTo("4 1 0 false");
    assertThat(Pieces.stage(classic, 0).trace().layers()).containsOnlyKeys("traces");
  }
}
