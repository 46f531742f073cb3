package sketchbook;


import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.compile.CompiledSketch;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.stage.Stage;
import sketchbook.stage.Variation;

/** Keeps the manual true to the code. */
class DocsTest {
  private static String page(String name) throws IOException {
    return Files.readString(Pieces.HOME.resolve("docs").resolve(name)).replace("\r\n", "\n");
  }

  private static Path example(String page, Path file) throws IOException {
    return Files.writeString(file, page(page).split("```java\n")[1].split("```")[0]);
  }

  @ParameterizedTest
  @MethodSource("sketchbook.PiecesTest#sketches")
  void eachSketchsTableListsItsParameters(Class<? extends Sketch> sketch) throws IOException {
    Variation variation = Pieces.variation(sketch, null, 1);
    String section =
        page("sketches.md").split("\n## " + variation.source().name() + "\n")[1].split("\n## ")[0];
    assertThat(section.lines().filter(line -> line.startsWith("| `")))
        .containsExactlyElementsOf(
            variation.parameters().stream()
                .map(
                    each ->
                        "| `"
                            + each.name()
                            + "` | "
                            + String.join(" | ", each.defaultValue(), each.range(), each.help())
                            + " |")
                .toList());
  }

  @Test
  void theExampleSketchCompilesAndDraws(@TempDir Path folder) throws IOException {
    CompiledSketch moths =
        CompiledSketch.compile(
            SketchSource.ofFile(example("writing.md", folder.resolve("Moths.java"))));
    assertThat(Pieces.lines(Pieces.stage(Variation.of(moths, 1), 0), "moths")).hasSize(200);
  }

  @Test
  void theReadmesSketchDrawsThePictureBesideIt(@TempDir Path folder) throws IOException {
    Path source = example("../README.md", folder.resolve("Sunflower.java"));
    Stage stage =
        Pieces.stage(Variation.of(CompiledSketch.compile(SketchSource.ofFile(source)), 1), 0);
    GeometryPageTest.assertAlike(
        stage.lastPicture().image(),
        ImageIO.read(Pieces.HOME.resolve("docs/pictures/sunflower.png").toFile()));
  }

  /**
   * Runs a sketch that has been made to record into a folder, and returns how many frames it wrote.
   */
  private static int framesRecordedBy(String code, Path folder) throws IOException {
    String frames = folder.resolve("frames/##.png").toString().replace('\\', '/');
    Path source =
        Files.writeString(
            folder.resolve("Cube.java"),
            code.replaceFirst("\\w+\\.mp4", Matcher.quoteReplacement(frames)));
    Pieces.stage(Variation.of(CompiledSketch.compile(SketchSource.ofFile(source)), 1), 0).close();
    return folder.resolve("frames").toFile().list().length;
  }

  @Test
  void theReadmesThreeLinesRecord(@TempDir Path folder) throws IOException {
    Object[] lines = page("../README.md").split("```java\n")[2].lines().limit(3).toArray();
    String code =
        """
        import sketchbook.export.*;
        public class Cube extends processing.core.PApplet {
          FrameExporter exporter;
          public void setup() { %s
          }
          public void draw() { %s
            if (frameCount == 3) { noLoop(); %s
            }
          }
        }
        """;
    assertThat(framesRecordedBy(code.formatted(lines), folder)).isEqualTo(3);
  }

  @Test
  void theFrameExporterExampleRecords(@TempDir Path folder) throws IOException {
    Pieces.needOpenGl();
    assertThat(
            framesRecordedBy(
                Files.readString(example("exporting.md", folder.resolve("Cube.java"))), folder))
        .isEqualTo(120);
  }

  @Test
  void theRecipePageHasEverySettingsKey() throws IOException {
    Settings.all().stream()
        .flatMap(setting -> setting.key().stream())
        .map(key -> "`" + key.replaceFirst(".*\\.", "") + "`")
        .forEach(assertThat(page("recipes.md"))::contains);
  }
}
