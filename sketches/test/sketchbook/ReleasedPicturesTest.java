package sketchbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import koch.Koch;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.cli.Sketchbook;
import sketchbook.format.Recipes;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Settings;

/** A seed keeps its picture, and an export keeps opening, in every later release. */
class ReleasedPicturesTest {
  private static final int PINNED_WIDTH = 160;
  private static final Path TESTS = Pieces.HOME.resolve("sketches/test");

  @TempDir Path folder;

  static Stream<Arguments> looks() {
    return PiecesTest.sketches()
        .flatMap(
            sketch ->
                Stream.concat(
                        Stream.of("defaults"),
                        Pieces.composition(sketch, null, 1).source().presets().stream())
                    .map(preset -> Arguments.of(sketch, preset)));
  }

  /** A new preset has no picture yet. The first run writes one, and fails until it is there. */
  @ParameterizedTest
  @MethodSource("looks")
  void aSeedKeepsItsPicture(Class<? extends Sketch> sketch, String preset) throws IOException {
    List<String> choices = new ArrayList<>(List.of("--seed", "7"));
    if (!preset.equals("defaults")) {
      choices.addAll(List.of("--preset", preset));
    }
    BufferedImage small = reduced(render(sketch, choices));
    Path pinned = TESTS.resolve("pinned/" + sketch.getPackageName() + "-" + preset + ".png");
    if (!Files.exists(pinned)) {
      ImageIO.write(small, "png", pinned.toFile());
      throw new AssertionError("Look at the new " + pinned + ", and commit it if it is right.");
    }
    assertAlike(small, ImageIO.read(pinned.toFile()));
  }

  static Stream<String> releasedExports() {
    return Stream.of("version-1.", "version-2.", "version-3.")
        .flatMap(
            stem -> Stream.of("png", "svg", "pdf", "mp4", "webm", "mov", "gif").map(stem::concat));
  }

  @ParameterizedTest
  @MethodSource("releasedExports")
  void anExportOfAnEarlierReleaseIsMadeAgain(String name) throws IOException {
    Path export = TESTS.resolve("released/" + name);
    Recipe recipe = Recipes.read(export);
    assertThat(recipe.sketch()).isEqualTo("koch");
    assertThat(recipe.settings().get(Settings.SEED)).contains(42L);
    assertAlike(
        render(Koch.class, List.of("--preset", export.toString())),
        ImageIO.read(export.resolveSibling(name.replaceFirst("\\w+$", "png")).toFile()));
  }

  private BufferedImage render(Class<? extends Sketch> sketch, List<String> choices)
      throws IOException {
    Path file = folder.resolve("still.png");
    Sketchbook.run(
        sketch,
        Stream.concat(Stream.of("render", "-o", file.toString()), choices.stream())
            .toArray(String[]::new));
    return ImageIO.read(file.toFile());
  }

  private static BufferedImage reduced(BufferedImage whole) {
    int height = whole.getHeight() * PINNED_WIDTH / whole.getWidth();
    BufferedImage small = new BufferedImage(PINNED_WIDTH, height, BufferedImage.TYPE_INT_RGB);
    small
        .createGraphics()
        .drawImage(
            whole.getScaledInstance(PINNED_WIDTH, height, Image.SCALE_AREA_AVERAGING), 0, 0, null);
    return small;
  }

  /** The tolerance allows for another JDK's smoothing, and not for one leaf out of place. */
  private static void assertAlike(BufferedImage made, BufferedImage kept) {
    int width = kept.getWidth();
    assertThat(List.of(made.getWidth(), made.getHeight())).containsExactly(width, kept.getHeight());
    IntSummaryStatistics differences =
        IntStream.range(0, width * kept.getHeight())
            .flatMap(
                i -> {
                  int a = made.getRGB(i % width, i / width);
                  int b = kept.getRGB(i % width, i / width);
                  return IntStream.of(0, 8, 16)
                      .map(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)));
                })
            .summaryStatistics();
    assertThat(differences.getMax()).as("the largest difference").isLessThanOrEqualTo(12);
    assertThat(differences.getAverage()).as("the mean difference").isLessThan(0.25);
  }
}
