package sketchbook.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GrowthTest {
  @Property(seed = "1", tries = 30)
  void tracksLaidByLookingNeverComeWithinASpacing(@ForAll long seed) {
    Chance chance = new Chance(seed);
    Tracks board = new Tracks(10);
    List<Segment> laid = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      Vec from = chance.in(new Box(0, 0, 300, 300));
      Compass heading = Compass.N.turned(chance.below(8));
      if (board.isClear(from)) {
        Segment next =
            board
                .extend(new Track(from, heading), board.look(from, heading, 200, null).free())
                .segment();
        assertThat(laid).allMatch(other -> other.distanceTo(next) > 9.99);
        laid.add(next);
      }
    }
    assertThat(laid).hasSizeGreaterThan(10);
  }

  @Test
  void aTreeTapersToEachTipAndItsBranchesJoin() {
    Tree tree = new Tree(10);
    Branch root = tree.add(Branch.root(Vec.ZERO, 0));
    Branch stem = tree.add(root.child(0, 10));
    Branch side = tree.add(root.child(90, 10));
    Branch tip = tree.add(stem.child(45, 10));
    assertThat(Stream.of(root, stem, side, tip).map(tree::toTip)).containsExactly(2, 1, 0, 0);
    assertThat(tip.curve().from().distanceTo(stem.curve().to())).isLessThan(1e-9);
    assertThat(tree.nearest(new Vec(12, 0))).isSameAs(side);
  }

  @Test
  void aMirroredContourClosesOnAnyAxes() {
    Bezier[] leaf =
        Contour.from(0, 0).curveTo(0, 1, 1, 1, 1, 0).mirrored().on(Axes.of(new Vec(5, 5), 0, 10));
    assertThat(leaf[0].to()).isEqualTo(new Vec(5, -5));
    assertThat(leaf[1].to()).isEqualTo(leaf[0].from());
    assertThat(List.of(leaf[0].at(0.5).x(), leaf[1].at(0.5).x())).containsExactly(12.5, -2.5);
  }
}
