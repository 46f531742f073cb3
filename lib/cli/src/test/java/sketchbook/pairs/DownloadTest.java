package sketchbook.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.cli.Shell;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;

/** The download, whose launcher {@code -Ddownload} names, draws what this build draws. */
@EnabledIfSystemProperty(named = "download", matches = ".+", disabledReason = ".ci/bundle runs it")
class DownloadTest {
  @TempDir static Path media;
  @TempDir Path home;

  @BeforeAll
  static void makeMedia() throws IOException {
    FeaturePairsTest.media = media;
    FeaturePairsTest.makeMedia();
  }

  @ParameterizedTest
  @MethodSource("sketchbook.pairs.FeaturePairsTest#mixtures")
  void aMixtureIsTheSame(Mixture mixture) throws Exception {
    Shell shell = new Shell(home);
    Path data = Files.createDirectories(shell.file("mixed/data"));
    try (Stream<Path> files = Files.list(media)) {
      for (Path file : files.toList()) {
        Files.copy(file, data.resolve(file.getFileName()));
      }
    }

    assertSame(
        shell.write("mixed/Mixed.java", mixture.code()),
        "--preset",
        shell.write("preset.json", mixture.preset(List.of())),
        mixture.options(),
        "--frames 1.." + Mixture.FRAMES);
  }

  @Test
  void aSketchHasTheModulesThatAreNotPartOfJavaSe() throws Exception {
    String code =
        """
        java.util.random.RandomGenerator.of("L64X128MixRandom");
        for (String name : split("management accessibility httpserver net xml.dom", ' ')) {
          ModuleLayer.boot().findModule("jdk." + name).orElseThrow();
        }
        """;

    assertSame(new Shell(home).write("modules/modules.pde", code), "--frames 1..2");
  }

  private void assertSame(Object... choices) throws Exception {
    Shell shell = new Shell(home);
    List<String> command =
        Programs.words(
            "render", Programs.words(choices), "--seed 1 --clock 2025-03-21T14:30:00 -o");
    shell.run(command, shell.file("clone/##.png")).written();
    ProcessBuilder download =
        new ProcessBuilder(
            Programs.words(Path.of(System.getProperty("download")), command, "download/##.png"));
    Programs.finish(download.directory(home.toFile()).start()).written();

    assertThat(shell.list("download")).isNotEmpty().isEqualTo(shell.list("clone"));
    for (String name : shell.list("clone")) {
      assertThat(Pictures.pixels(shell.file("download/" + name)))
          .as(name)
          .isEqualTo(Pictures.pixels(shell.file("clone/" + name)));
    }
  }
}
