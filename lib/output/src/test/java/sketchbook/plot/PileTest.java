package sketchbook.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Size;
import sketchbook.support.Progress;

/** Plots of random piles, checked against the pixels that Java2D paints of them. */
@Tag("unit")
class PileTest {
  private static final double PEN = 0.4;

  @Property(seed = "1", tries = 150)
  void aLineIsPlottedJustWhereNoLaterFillCoversIt(@ForAll long seed) {
    Pile pile = new Pile(seed, true);
    Drawing plot = Plots.of(pile.drawing(), new Plotting(true, false, null)).drawing();
    List<Polyline> all = Plots.lines(plot.shapes());
    for (int i = 0; i < pile.shapes.size(); i++) {
      DrawnShape shape = pile.shapes.get(i);
      List<Polyline> outline = Plots.lines(List.of(shape));
      for (Vec point : Plots.samples(outline)) {
        boolean inClip =
            shape.clip() == null || shape.clip().contains(point.x() - 1, point.y() - 1, 2, 2);
        if (inClip && pile.ownersNear(point, 0.5).getMax() <= i) {
          assertThat(Plots.distance(point, all)).as("seen at %s", point).isLessThan(0.3);
        }
      }
      for (Vec point :
          Plots.samples(Plots.lines(plot.layers().getOrDefault(shape.layer(), List.of())))) {
        assertThat(Plots.distance(point, outline)).isLessThan(0.2);
        assertThat(pile.ownersNear(point, 0.5).getMin() <= i || isOnALaterEdge(pile, i, point))
            .as("hidden at %s", point)
            .isTrue();
      }
    }
  }

  /** A gap between two fills may be thinner than a pixel. */
  private static boolean isOnALaterEdge(Pile pile, int level, Vec point) {
    return Plots.distance(point, Plots.lines(pile.shapes.subList(level + 1, pile.shapes.size())))
        < 0.15;
  }

  @Property(seed = "2", tries = 100)
  void hatchingFillsWhatIsSeenOfAFillAndNothingElse(@ForAll long seed) {
    Pile pile = new Pile(seed, false);
    Drawing plot = Plots.of(pile.drawing(), new Plotting(true, true, PEN)).drawing();
    plot.layers()
        .forEach(
            (layer, lines) -> {
              int level = Integer.parseInt(layer.split(" ")[1]);
              DrawnShape shape = pile.shapes.get(level);
              assertThat(shape.fill()).isNotEqualTo(Color.WHITE);
              List<Polyline> outline = Plots.lines(List.of(shape));
              for (Vec point : Plots.samples(Plots.lines(lines))) {
                assertThat(
                        shape.shape().contains(point.x(), point.y())
                            || Plots.distance(point, outline) < 0.2)
                    .as("outside at %s", point)
                    .isTrue();
                assertThat(
                        pile.ownersNear(point, 0.5).getMin() <= level
                            || isOnALaterEdge(pile, level, point))
                    .as("hidden at %s", point)
                    .isTrue();
              }
            });
    Picture inked =
        Plots.of(pile.drawing(), new Plotting(true, true, PEN)).preview(new Size(500, 500));
    for (int i = 0; i < 400; i++) {
      Vec point = new Vec(2.5 + i % 20 * 5, 2.5 + i / 20 * 5);
      IntSummaryStatistics near = pile.ownersNear(point, 2);
      if (near.getMin() == near.getMax()
          && near.getMin() >= 0
          && !pile.shapes.get(near.getMin()).fill().equals(Color.WHITE)) {
        assertThat(
                inked
                    .image()
                    .getRGB(
                        (int) (5 * point.x()) - 5, (int) (5 * point.y()) - 5, 10, 10, null, 0, 10))
            .as("bare at %s", point)
            .isNotEqualTo(bare());
      }
    }
  }

  private static int[] bare() {
    return IntStream.generate(() -> -1).limit(100).toArray();
  }

  @Property(seed = "3", tries = 200)
  void orderingNeverAddsLiftsTravelOrLine(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Polyline>> pens =
        Stream.generate(
                () ->
                    Plots.lines(new Pile(random.nextLong(), true).shapes).stream()
                        .filter(line -> line.length() > 0)
                        .toList())
            .limit(1 + random.nextInt(3))
            .toList();
    PenPaths before = new PenPaths(pens);
    PenPaths after = before.withoutRepeats(0.01, () -> {});
    assertThat(after.lifts()).isLessThanOrEqualTo(before.lifts());
    assertThat(after.travel()).isLessThanOrEqualTo(before.travel());
    assertThat(after.length()).isLessThanOrEqualTo(before.length() + 0.1);
    List<Polyline> drawn = after.pens().stream().flatMap(List::stream).toList();
    assertThat(pens.stream().flatMap(List::stream).flatMap(line -> line.points().stream()))
        .allMatch(point -> Plots.distance(point, drawn) < 0.1);
  }

  @Property(seed = "4", tries = 10)
  void progressRisesToItsEnd(@ForAll long seed) {
    List<Integer> left = new ArrayList<>();
    new Plot(
        new Pile(seed, true).drawing(),
        new Rectangle(100, 100),
        Page.scaled(new Size(100, 100), 1),
        true,
        new Plotting(true, false, null),
        new Progress() {
          @Override
          public void advanced(int done, int total) {
            left.add(total - done);
          }

          @Override
          public void note(String note) {}
        });
    assertThat(left)
        .hasSizeGreaterThan(2)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(0);
  }
}
