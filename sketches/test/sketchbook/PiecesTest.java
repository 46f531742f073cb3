package sketchbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import circuits.Circuits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import koch.Koch;
import lattice.Lattice;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.catalog.Catalog;
import sketchbook.cli.Sketchbook;
import sketchbook.parameter.Parameter;
import sketchbook.picture.Drawing;
import sketchbook.recipe.Input;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
import sketchbook.support.Numbers;
import vines.Vines;

/** What holds for all four sketches. */
class PiecesTest {
  @TempDir Path folder;

  static Stream<Class<? extends Sketch>> sketches() {
    return Stream.of(Vines.class, Lattice.class, Circuits.class, Koch.class);
  }

  private static int[] pixels(Composition composition) {
    return Pieces.stage(composition, 0).lastPicture().pixels();
  }

  private static double unlike(int[] a, int[] b) {
    assertThat(b.length).isEqualTo(a.length);
    return (double)
            IntStream.range(0, a.length)
                .filter(i -> Math.abs((a[i] >> 8 & 255) - (b[i] >> 8 & 255)) > 48)
                .count()
        / a.length;
  }

  @ParameterizedTest
  @MethodSource("sketches")
  void aSeedDrawsOnePictureAndTheNextAnother(Class<? extends Sketch> sketch) {
    int[] first = pixels(Pieces.composition(sketch, null, 1));
    assertThat(pixels(Pieces.composition(sketch, null, 1))).isEqualTo(first);
    assertThat(unlike(first, pixels(Pieces.composition(sketch, null, 2)))).isGreaterThan(0.08);
  }

  @ParameterizedTest
  @MethodSource("sketches")
  void theClipLastsSixToFifteenSecondsAndAClickAsksForANewSeed(Class<? extends Sketch> sketch) {
    Stage stage = Pieces.stage(Pieces.composition(sketch, null, 1), 1);
    assertThat(stage.length() / stage.rate()).isBetween(6f, 15f);
    stage.post(List.of(Input.Mouse.of(0, Input.MouseAction.PRESS, 5, 5)));
    assertThat(stage.seedRequests()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("sketches")
  void everyPresetDrawsAndPlotIsLineWork(Class<? extends Sketch> sketch) {
    for (String preset : Pieces.composition(sketch, null, 1).source().presets()) {
      Drawing drawing = Pieces.stage(Pieces.composition(sketch, preset, 1), 0).trace();
      assertThat(drawing.shapes()).as(preset).isNotEmpty();
      assertThat(drawing.rasterOnly().names()).as(preset).isEmpty();
    }
    assertThat(Pieces.stage(Pieces.composition(sketch, "plot", 1), 0).trace().shapes())
        .allMatch(mark -> mark.fill() == null);
  }

  @ParameterizedTest
  @MethodSource("sketches")
  void everyNumberWorksAtBothEndsOfItsRange(Class<? extends Sketch> sketch) {
    Composition composition = Pieces.composition(sketch, null, 1);
    for (Parameter number :
        composition.parameters().stream().filter(each -> Double.isFinite(each.max())).toList()) {
      for (double end : new double[] {number.min(), number.max()}) {
        assertThat(
                Pieces.stage(composition.with(number.name(), Numbers.text(end)), 0)
                    .trace()
                    .shapes())
            .as("%s=%s", number.name(), end)
            .isNotEmpty();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("sketches")
  void svgAndPdfLookLikeThePng(Class<? extends Sketch> sketch) throws Exception {
    for (String name : List.of("a.png", "a.svg", "a.pdf")) {
      Sketchbook.run(
          sketch,
          "render",
          "--seed",
          "3",
          "--size",
          "1600x900",
          "-o",
          folder.resolve(name).toString());
    }
    tool("pngcheck", "a.png");
    tool("rsvg-convert", "-o", "svg.png", "a.svg");
    tool("pdftoppm", "-png", "-singlefile", "-r", "72", "a.pdf", "pdf");
    assertThat(unlike(read("a.png"), read("svg.png"))).isLessThan(0.002);
    assertThat(unlike(read("a.png"), read("pdf.png"))).isLessThan(0.03);
  }

  private int[] read(String name) throws IOException {
    return ImageIO.read(folder.resolve(name).toFile()).getRGB(0, 0, 1600, 900, null, 0, 1600);
  }

  private void tool(String... command) throws Exception {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException missing) {
      assumeTrue(System.getenv("CI") != null, command[0] + " is not installed");
      throw missing;
    }
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
  }

  @ParameterizedTest
  @MethodSource("sketches")
  void mainFindsTheProjectsExportsFromAnyDirectory(Class<? extends Sketch> sketch) {
    assertThat(Catalog.around(sketch).exports()).isEqualTo(Pieces.HOME.resolve("exports"));
  }
}
