package sketchbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.catalog.SketchSource;
import sketchbook.compile.CompiledSketch;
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
  void theFrameExporterExampleCompiles(@TempDir Path folder) throws IOException {
    String cube = example("exporting.md", folder.resolve("Cube.java")).toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", cube))
        .isZero();
  }
}
