package sketchbook.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.compile.CompiledSketch;
import sketchbook.format.Recipes;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.testing.Pictures;
import sketchbook.testing.Result;
import sketchbook.testing.Workshop;

/** Sketches as Processing's own editor saves them, and plain PApplets. */
class ProcessingSketchTest {
  static final String MAIN =
      """
      /** Moths at a lamp. */
      int count = 6; // How many
      float glow = 0.6, size = glow * 20;
      color ink = #FFD860;
      String label = "Zoë’s \\u00e9";
      boolean dark = true;
      final int MOST = 9;
      int twice = 2 * count, age = 0;

      void setup() {
        size(80, 60);
        println(count, twice, size, hex(ink), label, dark);
      }

      void draw() {
        background(dark ? 20 : 200);
        age++;
        for (int i = 0; i < count; i++) new Moth().show();
        text(label, 5, 20);
      }
      """;
  static final String TAB =
      """
      class Moth {
        void show() {
          fill(ink, 255 * glow);
          circle(random(width), random(height), size + 1 / (count - 13));
        }
      }
      """;

  private Workshop workshop;
  private Path folder;

  @BeforeEach
  void makeASketch(@TempDir Path home) throws IOException {
    workshop = new Workshop(home);
    folder = workshop.write("my work/moths/moths.pde", MAIN).getParent();
    workshop.write("my work/moths/Moth.pde", TAB);
  }

  private int[] picture(Object... choices) throws IOException {
    return Pictures.pixels(
        workshop.render("a.png", List.of(choices), "--seed 1 --frame 2 --force"));
  }

  @Test
  void theMainTabIsFoundInAFolderOfAnotherName() throws IOException {
    int[] expected = picture(folder);
    Path renamed = Files.move(folder, folder.resolveSibling("moths-main"));
    assertThat(picture(renamed)).isEqualTo(expected);

    Files.move(renamed.resolve("moths.pde"), renamed.resolve("3 moths.PDE"));
    Files.writeString(renamed.resolve("sketch.properties"), "main=3 moths.PDE\r\n");
    assertThat(picture(renamed)).isEqualTo(expected);
  }

  @Test
  void aLooseFileTakesOnlyTheTabsThatItNames() throws IOException {
    Path loose = workshop.write("downloads/moths.pde", MAIN);
    workshop.write("downloads/Moth.pde", TAB);
    workshop.write("downloads/other.pde", "void setup() { broken }");
    assertThat(picture(loose)).isEqualTo(picture(folder));
    workshop.tryRender(loose.getParent()).assertFails(2, "holds 2 sketches");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
  void tabsGiveOnePictureHoweverTheyWereSaved(String charset, boolean marked) throws IOException {
    int[] clean = picture(folder);
    for (String tab : List.of("moths.pde", "Moth.pde")) {
      String text = (marked ? "\uFEFF" : "") + Files.readString(folder.resolve(tab));
      Files.write(folder.resolve(tab), text.replace("\n", "\r\n").getBytes(charset));
    }
    assertThat(picture(folder)).isEqualTo(clean);
  }

  @Test
  void tabsJoinWithCapitalsFirstOnEverySystem() throws IOException {
    workshop.write("herd/agents.pde", "{ print(\"a\"); }");
    workshop.write("herd/Walls.pde", "{ print(\"W\"); }");
    workshop.write("herd/_notes.pde", "{ print(\"_\"); }");
    Path main = workshop.write("herd/herd.pde", "void setup() { println(); }");

    Result result = workshop.tryRender("--seed 1 --frame 1", main);
    assertThat(result.err().lines()).containsExactly("W_a");
    assertThat(Recipes.read(result.written()).sources().original()).isEqualTo("6344a74a40ccc051");
  }

  @Test
  void aStackTraceNamesEachTabAndItsOwnLine() {
    workshop
        .tryRender(folder, "--set count=13")
        .assertFails(1, "by zero", "show(Moth.pde:4)", "draw(moths.pde:18)");
  }

  @Test
  void aJavaTabIsCompiledAsJava() throws IOException {
    workshop.write(
        "my work/moths/Half.java", "class Half { static double of(int n) { return n * 0.1; } }");
    workshop.write("my work/moths/Use.pde", "{ println(Half.of(3)); }");
    assertThat(workshop.tryRender(folder.resolve("Half.java"), "--frame 1").err())
        .contains("0.30000000000000004");
  }

  @Test
  void literalsAreParametersAndWhatIsComputedFollows() {
    Composition composition =
        Composition.of(CompiledSketch.compile(SketchSource.in(folder).get(0)), 1);
    assertThat(
            composition.parameters().stream().map(each -> each.name() + "=" + each.defaultValue()))
        .containsExactly(
            "count=6", "glow=0.6", "ink=#ffd860", "label=Zoë’s é", "dark=true", "age=0");
    assertThat(composition.program().traits().overwrites("age")).isTrue();
    assertThat(composition.program().traits().overwrites("count")).isFalse();
    assertThat(
            workshop
                .tryRender(
                    folder,
                    "--frame 1 --set count=20 --set glow=2 --set ink=00f --set dark=no --set",
                    List.of("label=\"); \\"))
                .err())
        .contains("20 40 40.0 FF0000FF \"); \\ false");
  }

  @Test
  void aSketchWithNoFunctionsHasParametersToo() throws IOException {
    Path file = workshop.write("grey/grey.pde", "int grey = 10;\nsize(4, 4);\nbackground(grey);");
    assertThat(picture(file, "--set", "grey=32")).containsOnly(0xFF202020);
  }

  @Test
  void aPlainPAppletRunsAndKeepsItsOwnNames() throws IOException {
    Path file =
        workshop.write(
            "Plain.java",
            """
            public class Plain extends processing.core.PApplet {
              static int base = 0x10;
              private int grey = 1, sum = base + grey;
              int duration(int frames) { return frames; }
              String bounds() { return ""; }
              public void settings() { size(6, 5); }
              public void draw() { background(sum + millis()); }
            }
            """);
    assertThat(picture(file, "--set", "base=32", "--set", "grey=3"))
        .hasSize(30)
        .containsOnly(0xFF333333);
  }
}
