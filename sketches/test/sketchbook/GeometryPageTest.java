package sketchbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.cli.Sketchbook;

/** Each example in docs/geometry.md draws the picture that follows it. */
class GeometryPageTest {
  private static final Path DOCS = Pieces.HOME.resolve("docs");
  private static final Pattern EXAMPLE =
      Pattern.compile("```java([^`]*)```\\s*!\\[[^]]*]\\(([^)]*)\\)");
  private static final String SKETCH =
      """
      import java.util.*;
      import sketchbook.*;
      import sketchbook.geometry.*;

      public class Example extends Sketch {
        public void settings() { size(360, 240); }
        public void setup() { noLoop(); }
        public void draw() { %s }
      }
      """;

  @TempDir Path folder;

  static Stream<Arguments> examples() throws IOException {
    String page = Files.readString(DOCS.resolve("geometry.md"));
    List<Arguments> examples =
        EXAMPLE.matcher(page).results().map(it -> Arguments.of(it.group(2), it.group(1))).toList();
    assertThat(examples).as("examples with a picture").hasSize(page.split("```java").length - 1);
    return examples.stream();
  }

  /** A new example has no picture yet. The first run writes one, and fails until it is there. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void anExampleDrawsItsPicture(String picture, String code) throws Exception {
    BufferedImage made = render(code);
    Path committed = DOCS.resolve(picture);
    if (!Files.exists(committed)) {
      ImageIO.write(made, "png", committed.toFile());
      throw new AssertionError("Look at the new " + committed + ", and commit it if it is right.");
    }
    assertAlike(made, ImageIO.read(committed.toFile()));
  }

  private BufferedImage render(String code) throws IOException, ClassNotFoundException {
    Path source = Files.writeString(folder.resolve("Example.java"), SKETCH.formatted(code));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .as("the compiler's exit code")
        .isZero();
    Path still = folder.resolve("still.png");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Class<? extends Sketch> sketch = loader.loadClass("Example").asSubclass(Sketch.class);
      Sketchbook.run(sketch, "render", "--seed", "1", "-o", still.toString());
    }
    return ImageIO.read(still.toFile());
  }

  /** The tolerance allows for another JDK's antialiasing, and not for a shape out of place. */
  static void assertAlike(BufferedImage made, BufferedImage kept) {
    assertThat(List.of(made.getWidth(), made.getHeight()))
        .containsExactly(kept.getWidth(), kept.getHeight());
    IntSummaryStatistics differences = new IntSummaryStatistics();
    for (int y = 0; y < kept.getHeight(); y++) {
      for (int x = 0; x < kept.getWidth(); x++) {
        for (int shift = 0; shift < 24; shift += 8) {
          differences.accept(
              Math.abs((made.getRGB(x, y) >> shift & 255) - (kept.getRGB(x, y) >> shift & 255)));
        }
      }
    }
    assertThat(differences.getMax()).as("the largest difference").isLessThanOrEqualTo(48);
    assertThat(differences.getAverage()).as("the mean difference").isLessThan(0.5);
  }
}
