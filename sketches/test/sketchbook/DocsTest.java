package sketchbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.Fork;
import sketchbook.cli.Sketchbook;
import sketchbook.compile.CompiledSketch;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.stage.Stage;
import sketchbook.support.JavaCommand;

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
    Composition composition = Pieces.composition(sketch, null, 1);
    String section =
        page("sketches.md")
            .split("\n## " + composition.source().name() + "\n")[1]
            .split("\n## ")[0];
    assertThat(section.lines().filter(line -> line.startsWith("| `")))
        .containsExactlyElementsOf(
            composition.parameters().stream()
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
    assertThat(Pieces.lines(Pieces.stage(Composition.of(moths, 1), 0), "moths")).hasSize(200);
  }

  @Test
  void theReadmesSketchDrawsThePictureBesideIt(@TempDir Path folder) throws IOException {
    Path source = example("../README.md", folder.resolve("Sunflower.java"));
    Stage stage =
        Pieces.stage(Composition.of(CompiledSketch.compile(SketchSource.ofFile(source)), 1), 0);
    GeometryPageTest.assertAlike(
        stage.lastPicture().image(),
        ImageIO.read(Pieces.HOME.resolve("docs/pictures/sunflower.png").toFile()));
  }

  /**
   * Runs a sketch that has been made to record into a folder, and returns how many frames it wrote.
   */
  private static int framesRecordedBy(String code, Path folder)
      throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("Cube.java"), code.replaceFirst("\\w+\\.mp4", "frames/###.png"));
    sketch(folder, "render Cube.java -o last.png");
    return folder.resolve("frames").toFile().list().length;
  }

  @Test
  void theReadmesThreeLinesRecord(@TempDir Path folder) throws IOException, InterruptedException {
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
  void theFrameExporterExampleRecords(@TempDir Path folder)
      throws IOException, InterruptedException {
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

  private static List<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  /** Runs a command in a folder, as the download does. */
  private static void sketch(Path home, String words) throws IOException, InterruptedException {
    List<String> command = JavaCommand.of(Sketchbook.class, List.of("-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(words.split(" +")));
    Process process =
        new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true).start();
    byte[] said = process.getInputStream().readAllBytes();
    assertThat(process.waitFor()).as("%s: %s", words, new String(said, UTF_8)).isZero();
  }

  /** A page's command as a test can afford it: a still for the studio, and a short video. */
  private static String brief(String words) {
    if (words.startsWith("run ")) {
      return words.replaceFirst("run", "render") + " --frame 1 --force -o studio.png";
    }
    boolean isVideo = words.startsWith("render ") && !words.matches(".* -o \\S+\\.(png|gif|pdf)");
    return isVideo ? words + " --frames 1..2" : words;
  }

  /** Makes a page's change in the file that the text before it named last. */
  private static void change(Path home, String textBefore, String diff) throws IOException {
    List<MatchResult> names = matches("`(sketches/src/\\S+\\.java)`", textBefore);
    Path file = home.resolve(names.get(names.size() - 1).group(1));
    String before = diff.replaceAll("(?m)^\\+.*\n", "").replaceAll("(?m)^.", "");
    String after = diff.replaceAll("(?m)^-.*\n", "").replaceAll("(?m)^.", "");
    assertThat(Files.readString(file)).containsOnlyOnce(before);
    Files.writeString(file, Files.readString(file).replace(before, after));
  }

  @ParameterizedTest
  @CsvSource({"first-sketch.md first-film.md, pond.png", "first-fork.md, hearts.png"})
  void followingTheFirstPagesGivesTheirPicture(String pages, String picture, @TempDir Path home)
      throws IOException, InterruptedException {
    new Fork(new Catalog(home), "lattice").copy(new Catalog(Pieces.HOME).find("lattice"));
    for (String name : pages.split(" ")) {
      String text = page(name);
      for (MatchResult block : matches("(?s)```(\\w+)\n(.*?)```", text)) {
        if (block.group(1).equals("diff")) {
          change(home, text.substring(0, block.start()), block.group(2));
        } else {
          for (String line : block.group(2).split("\n")) {
            sketch(home, brief(line.replace("./sketch ", "")));
          }
        }
      }
    }
    BufferedImage shown = ImageIO.read(Pieces.HOME.resolve("docs/pictures/" + picture).toFile());
    String size = shown.getWidth() + "x" + shown.getHeight();
    sketch(home, "render exports/" + picture + " --size " + size + " -o shown.png");
    GeometryPageTest.assertAlike(ImageIO.read(home.resolve("shown.png").toFile()), shown);
  }

  static Stream<String> pages() {
    return Stream.concat(
        Stream.of("../README.md", "../bundle/download-readme.md"),
        Stream.of(Pieces.HOME.resolve("docs").toFile().list((in, name) -> name.endsWith(".md"))));
  }

  /** The anchors that GitHub gives a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    List<String> anchors = new ArrayList<>();
    for (MatchResult heading : matches("(?m)^#+ (.*)", Files.readString(page))) {
      anchors.add(
          heading.group(1).toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'));
    }
    return anchors;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsToAFileAndAHeading(String name) throws IOException {
    // The download's README lies at the top of the download, beside a reference that is built.
    Path folder = name.startsWith("..") ? Pieces.HOME : Pieces.HOME.resolve("docs");
    String link = "(?:]\\(|src=\")(?!reference/)([^)\"#: ]*)(?:#([^)]+))?[)\"]";
    for (MatchResult found : matches(link, page(name))) {
      Path file =
          found.group(1).isEmpty()
              ? Pieces.HOME.resolve("docs").resolve(name)
              : folder.resolve(found.group(1));
      assertThat(file).exists();
      if (found.group(2) != null) {
        assertThat(anchors(file)).as(found.group()).contains(found.group(2));
      }
    }
  }
}
