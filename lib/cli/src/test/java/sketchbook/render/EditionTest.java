package sketchbook.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.cli.Shell;
import sketchbook.format.Recipes;
import sketchbook.recipe.Recipe;
import sketchbook.source.text.SourceFiles;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.Result;
import sketchbook.testing.Trial;

class EditionTest {
  private static final String COUNTING =
      """
      import sketchbook.*;
      static int made = 0;
      int grey = 9;
      void setup() { made++; size(60, 40); }
      void draw() {
        Edition print = Edition.of(this);
        if (print.seed() == 13) throw new IllegalStateException("unlucky");
        background(grey, print.number(), print.size());
        circle(random(width), 20 * made, 9 + print.seed() % 9);
        noLoop();
      }
      """;

  @TempDir Path home;
  private Trial trial;

  private Result render(String output, Object... words) {
    return Shell.of(trial)
        .run("render", trial.folder(), Programs.words(words), "-o", home.resolve(output));
  }

  private int corner(String file) throws IOException {
    return Pictures.pixels(home.resolve(file))[0] & 0xFFFFFF;
  }

  @BeforeEach
  void write() throws IOException {
    trial = Trial.of(home, COUNTING);
  }

  @Test
  void eachPrintIsItsSeedAloneAndKeepsItsNumber() throws IOException {
    assertThat(render("ed/{sketch}-{n}-{seed}.png", "--seeds 30,1..9").out().lines())
        .hasSize(10)
        .first()
        .asString()
        .endsWith("trial-01-30.png");
    for (int seed = 1; seed <= 9; seed++) {
      assertThat(home.resolve("ed/trial-%02d-%d.png".formatted(seed + 1, seed)))
          .hasSameBinaryContentAs(
              render("ed/alone.png", "--force --seed", seed, "--edition", seed + 1 + "/10")
                  .written());
    }
    Shell.of(trial).render("again.png", home.resolve("ed/trial-03-2.png"), "--size 600x400");
    assertThat(corner("again.png")).isEqualTo(0x09030A);
    Shell.of(trial).render("other.png", home.resolve("ed/trial-03-2.png"), "--seed 5");
    assertThat(corner("other.png")).isEqualTo(0x090101);
  }

  @Test
  void namesThatCollideOrAreTakenAreRefusedBeforeAnyDrawing() throws IOException {
    render("ed/{seed}.png", "--seeds 1,2,1").assertFails(2, "{n}");
    Shell.of(trial).write("ed/3.png", "mine");
    render("ed/{seed}.png", "--seeds 1..3").assertFails(2, "3.png exists");
    assertThat(Shell.of(trial).list("ed")).containsExactly("3.png");
    Shell.of(trial).run("render", trial.folder(), "--seeds 9,10 --frame 1");
    assertThat(Shell.of(trial).list("exports")).containsExactly("trial-1-9.png", "trial-2-10.png");
  }

  @Test
  void aSeedThatFailsLeavesTheRestAndResumeMakesWhatIsMissing() throws IOException {
    Result result = render("ed/{n}.gif", "--seeds 12..14");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("seed 13", "unlucky", "1 of 3");
    assertThat(Shell.of(trial).list("ed")).containsExactly("1.gif", "3.gif");

    render("b/{n}.png", "--seeds 1..3");
    Files.delete(home.resolve("b/2.png"));
    Files.setLastModifiedTime(home.resolve("b/1.png"), FileTime.fromMillis(0));
    render("b/{n}.png", "--seeds 1..3 --set grey=3 --resume").assertFails(2, "grey differs");
    render("b/{n}.png", "--seeds 1..4 --resume").assertFails(2, "edition differs");
    assertThat(render("b/{n}.png", "--seeds 1..3 --resume").status()).isZero();
    assertThat(corner("b/2.png")).isEqualTo(0x090203);
    assertThat(home.resolve("b/1.png").toFile().lastModified()).isZero();
  }

  @Test
  void keptPicturesComeInTheOrderOfTheirSeedsAndKeepTheirComposition() throws IOException {
    Shell.of(trial).write("trial/presets/kept/100.json", "{\"seed\": 100}");
    Shell.of(trial)
        .write("trial/presets/kept/20-2.json", "{\"seed\": 20, \"params\": {\"grey\": 2}}");
    Shell.of(trial)
        .write("trial/presets/kept/20.json", "{\"seed\": 20, \"params\": {\"grey\": 1}}");
    assertThat(render("ed/{n}-{seed}.png", "--kept --size 60x80").status()).isZero();
    assertThat(List.of(corner("ed/1-20.png"), corner("ed/2-20.png"), corner("ed/3-100.png")))
        .containsExactly(0x010103, 0x020203, 0x090303);
    assertThat(Arrays.copyOfRange(Pictures.pixels(home.resolve("ed/3-100.png")), 60 * 20, 60 * 60))
        .isEqualTo(
            Pictures.pixels(render("alone.png", "--preset kept/100 --edition 3/3").written()));

    assertThat(
            Shell.of(trial)
                .run("list", home.resolve("ed"))
                .out()
                .lines()
                .map(line -> line.strip().replaceAll(" +", " ")))
        .containsExactly(
            "1-20.png trial seed 20, 1/3 60x80 grey=1",
            "2-20.png trial seed 20, 2/3 60x80 grey=2",
            "3-100.png trial seed 100, 3/3 60x80");
    assertThat(
            Pictures.pixels(
                Shell.of(trial)
                    .run("sheet", home.resolve("ed"), "-o", home.resolve("ed.png"))
                    .written()))
        .contains(0xFF010103, 0xFF090303);
    assertThat(Pictures.pixels(Shell.of(trial).run("sheet", trial.folder(), "--kept").written()))
        .contains(0xFF010101, 0xFF020101, 0xFF090101);
  }

  private List<String> pens(String file) throws IOException {
    return Pattern.compile("inkscape:label=\"([^\"]*)")
        .matcher(Files.readString(home.resolve(file)))
        .results()
        .map(label -> label.group(1))
        .toList();
  }

  @Test
  void aLayerHasOneNumberInAllPrintsAndWhenOneIsMadeAgain() throws IOException {
    trial =
        Trial.of(
            home,
            """
            import sketchbook.*;
            void pen(String name, int y) { layer(name); line(10, y, 90, y); }
            void draw() {
              long seed = Edition.of(this).seed();
              if (seed == 2) pen("sky", 10);
              pen("ink 10", 30);
              if (seed == 1) pen("ink 2", 50);
              pen("ground", 70);
              noLoop();
            }
            """);
    assertThat(render("{n}.svg", "--seeds 1..2 --plotter --paper 100x100mm").err())
        .contains("2.svg: Pen lifts", "Pen 4, sky: 0.08 m, about 2 s");
    assertThat(pens("1.svg")).containsExactly("1 ink 2", "2 ink 10", "3 ground");
    assertThat(pens("2.svg")).containsExactly("4 sky", "2 ink 10", "3 ground");
    Shell.of(trial).render("again.svg", home.resolve("2.svg"), "--paper A2");
    assertThat(pens("again.svg")).isEqualTo(pens("2.svg"));
  }

  @Test
  void inksKeepTheirNumbersWhereNoLayerIsNamed() throws IOException {
    trial =
        Trial.of(
            home,
            """
            void draw() {
              long seed = sketchbook.Edition.of(this).seed();
              for (int i = 0; i < (seed == 3 ? 1 : 2); i++) { stroke((i + seed) % 2 == 0 ? #0000ff : #ff0000); line(10, 20 + 9 * i, 90, 20); }
              noLoop();
            }
            """);
    render("{n}.svg", "--seeds 1..3 --plotter");
    assertThat(List.of(pens("1.svg"), pens("2.svg"), pens("3.svg")))
        .hasToString("[[1 #ff0000, 2 #0000ff], [2 #0000ff, 1 #ff0000], [1 drawing]]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg", "svg", "pdf", "mp4", "webm", "mov", "gif"})
  void resumeGoesOnWithTheSameClockAndPageAndMakesACutFileAgain(String format) throws IOException {
    trial =
        Trial.of(
            home,
            "size(40, 40); background(hour(), minute(), second()); circle(random(40), 9, 9);");
    String names = "ed/{n}." + format;
    assertThat(render(names, "--seeds 1..3 --clock 2001-02-03T04:05:06 --size 80x80").status())
        .isZero();
    Path cut = home.resolve("ed/1." + format);
    Path deleted = home.resolve("ed/2." + format);
    List<Recipe> begun = List.of(Recipes.read(cut), Recipes.read(deleted));
    byte[] whole = Files.readAllBytes(cut);
    Files.write(cut, Arrays.copyOf(whole, whole.length - 7));
    Files.delete(deleted);
    Files.setLastModifiedTime(home.resolve("ed/3." + format), FileTime.fromMillis(0));

    render(names, "--seeds 1..3 --resume --clock 2002-02-03T04:05:06")
        .assertFails(2, "clock differs");
    assertThat(render(names, "--seeds 1..3 --resume").err()).contains(cut + " was not whole");

    assertThat(List.of(Recipes.read(cut), Recipes.read(deleted))).isEqualTo(begun);
    assertThat(cut).hasSize(whole.length);
    assertThat(home.resolve("ed/3." + format).toFile().lastModified()).isZero();
    assertThat(SourceFiles.in(trial.own("replaced"), 9, "")).hasSize(1);
  }
}
