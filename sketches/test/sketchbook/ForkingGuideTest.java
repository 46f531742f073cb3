package sketchbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.Fork;
import sketchbook.compile.CompiledSketch;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;

/** Does what docs/forking.md says, word for word. */
class ForkingGuideTest {
  static Stream<String> experiments() throws IOException {
    String guide = Files.readString(Pieces.HOME.resolve("docs/forking.md")).replace("\r\n", "\n");
    return Stream.of(guide.split("\n## ")).skip(1);
  }

  private static String found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1);
  }

  private static String side(String diff, char sign) {
    return diff.lines()
        .filter(line -> line.charAt(0) == sign)
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  private static int[] picture(SketchSource source, String experiment) {
    Composition composition =
        Composition.of(
            CompiledSketch.compile(source), Long.parseLong(found("--seed (\\d+)", experiment)));
    if (experiment.contains("--set")) {
      composition =
          composition.with(
              found("--set (\\w+)", experiment), found("--set \\w+=(\\S+)", experiment));
    }
    return Pieces.stage(composition, 0).lastPicture().pixels();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("experiments")
  void tenLinesInOneFileChangeThePicture(String experiment, @TempDir Path home) throws IOException {
    SketchSource original = new Catalog(Pieces.HOME).find(found("sketch fork (\\S+)", experiment));
    SketchSource fork =
        new Fork(new Catalog(home), found("sketch run (\\S+)", experiment)).copy(original);
    int[] before = picture(fork, experiment);

    String diff = found("(?s)```diff\n(.*?)```", experiment);
    Path file = home.resolve(found("`(sketches/src/\\S+)`", experiment));
    assertThat(diff.lines()).hasSizeLessThanOrEqualTo(10);
    assertThat(Files.readString(file)).containsOnlyOnce(side(diff, '-'));
    Files.writeString(file, Files.readString(file).replace(side(diff, '-'), side(diff, '+')));

    int[] after = picture(fork, experiment);
    assertThat(IntStream.range(0, before.length).filter(i -> before[i] != after[i]).count())
        .isGreaterThan(before.length / 100);
  }
}
