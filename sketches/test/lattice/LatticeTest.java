package lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.Pieces;
import sketchbook.geometry.Box;
import sketchbook.geometry.Branch;
import sketchbook.geometry.Chance;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Segment;
import sketchbook.geometry.SpatialIndex;
import sketchbook.geometry.Vec;
import sketchbook.history.OriginalFiles;
import sketchbook.history.RecipeBuilder;
import sketchbook.recipe.SettingValues;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;

class LatticeTest {
  private static final Box CANVAS = new Box(0, 0, 400, 400);

  @Test
  void classicKeepsThePublishedNumbers() {
    Composition classic = Pieces.composition(Lattice.class, "classic", 1);
    assertThat(
            Pieces.values(
                classic, "canvas", "turn", "shortest", "longest", "tips", "steps", "seek"))
        .isEqualTo("400 90 5 25 20 10 false");
    assertThat(Pieces.lines(Pieces.stage(classic, 1), "trellis"))
        .containsExactly(
            Polyline.of(new Vec(50, 50), new Vec(350, 50)),
            Polyline.of(new Vec(200, 50), new Vec(200, 350)));
    assertThat(
            new Ivy(new Lattice(), Trellis.T.lines(CANVAS, new Chance(1)), CANVAS, new Chance(1))
                .grain)
        .as("which scales the branches")
        .isEqualTo(1);
  }

  @Property(seed = "1", tries = 20)
  void pruningByTheNewPointHoldsTheIvyToTheTrellis(@ForAll long seed) {
    // The second line has no length, which must not upset the distances.
    List<Polyline> post =
        List.of(
            Polyline.of(new Vec(200, 50), new Vec(200, 350)),
            Polyline.of(new Vec(200, 9), new Vec(200, 9)));
    Lattice rule = new Lattice();
    rule.seek = false;
    rule.generations = 40;
    rule.turn = 90;
    rule.shortest = 15;
    rule.longest = 75;
    List<Branch> branches = new Ivy(rule, post, CANVAS, new Chance(seed)).tree.branches();
    assertThat(branches).hasSize(31 + 35 * 20);

    assertThat(
            branches.stream()
                .filter(branch -> branch.generation() == 39)
                .mapToDouble(branch -> Math.abs(branch.point().x() - 200))
                .average()
                .orElseThrow())
        .isLessThan(20);
  }

  /** The share of some lines' length that lies within a distance of others. */
  private static double near(List<Polyline> lines, List<Polyline> others, double distance) {
    SpatialIndex<Segment> index = new SpatialIndex<>(distance);
    others.forEach(line -> line.segments().forEach(segment -> index.add(segment, segment)));
    return lines.stream()
            .flatMap(line -> line.resampled(4).segments().stream())
            .filter(piece -> !index.within(piece.at(0.5), distance).isEmpty())
            .mapToDouble(Segment::length)
            .sum()
        / Pieces.length(lines);
  }

  private static void assertOvergrown(String name, String value) {
    for (int seed = 1; seed <= 6; seed++) {
      Stage stage =
          Pieces.stage(Pieces.composition(Lattice.class, null, seed).with(name, value), 0);
      List<Polyline> trellis = Pieces.lines(stage, "trellis");
      List<Polyline> stems = Pieces.lines(stage, "stems");
      assertThat(near(trellis, stems, 16))
          .as("covered, seed %d", seed)
          .isGreaterThanOrEqualTo(0.98);
      assertThat(near(stems, trellis, 32))
          .as("hugging, seed %d", seed)
          .isGreaterThanOrEqualTo(0.85);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "trellis, t",
    "trellis, arch",
    "trellis, ring",
    "trellis, diamonds",
    "trellis, wall",
    "text, i",
    "text, Oleander\\nin Köln"
  })
  void ivyCoversTheTrellisAndHugsIt(String name, String value) {
    assertOvergrown(name, value);
  }

  @Test
  void ivyReachesEverySeparatePieceOfADrawing(@TempDir Path folder) throws IOException {
    assertOvergrown(
        "svg",
        Files.writeString(
                folder.resolve("a.svg"),
                "<svg viewBox='0 0 99 99'><circle cx='9' cy='9' r='8'/><circle cx='9' cy='9'"
                    + " r='2'/><rect x='80' y='80' width='9' height='9'/><path d='M70 9h20'"
                    + " stroke='red'/></svg>")
            .toString());
  }

  @Test
  void wordsTakeAFontByFileOrFamily(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("Mine.TTF");
    try (InputStream in =
        Outlines.class.getResourceAsStream("/font/ProcessingSansPro-Regular.ttf")) {
      Files.copy(in, file);
    }
    Composition word = Pieces.composition(Lattice.class, null, 1).with("text", "Ivy");
    List<Polyline> usual = Pieces.lines(Pieces.stage(word, 1), "trellis");
    assertThat(Pieces.lines(Pieces.stage(word.with("font", file.toString()), 1), "trellis"))
        .isEqualTo(usual);
    assertThat(
            new RecipeBuilder(word.with("font", file.toString()), folder)
                .whole(SettingValues.NONE, new OriginalFiles(word.program()))
                .sources()
                .files())
        .containsKey("font");
    assertThat(Pieces.lines(Pieces.stage(word.with("font", "serif"), 1), "trellis"))
        .isNotEqualTo(usual);
    assertThatThrownBy(() -> word.with("font", "Serf"))
        .hasMessageContaining("Did you mean 'Serif'");
    Files.writeString(file, "no font");
    assertThatThrownBy(() -> Pieces.stage(word.with("font", file.toString()), 1))
        .hasMessageContaining("Use a TTF or an OTF");
  }
}
