package sketchbook.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.support.Folders;
import sketchbook.testing.Pictures;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

class KeyframesTest {
  private static final String GREY =
      "int grey = 0; void setup() { size(8, 8); frameRate(10); } void draw() { background(grey); }";

  @TempDir Path home;

  private List<Integer> film(Trial trial, Object... choices) throws IOException {
    Folders.delete(home.resolve("out"));
    trial.render("out/####.png", choices);
    List<Integer> blues = new ArrayList<>();
    for (String name : trial.workshop().list("out")) {
      blues.add(Pictures.pixels(home.resolve("out/" + name))[0] & 255);
    }
    return blues;
  }

  private Path preset(String keyframes) throws IOException {
    return new Workshop(home)
        .write("keys.json", "{\"keyframes\": " + keyframes.replace('\'', '"') + "}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        GREY,
        "import sketchbook.*; @Param float grey = 0; void setup() { size(8, 8); frameRate(10); }"
            + " void draw() { background(round(grey)); }",
        "int grey = 0; int twice = 2 * grey; void setup() { size(8, 8); frameRate(10); } void"
            + " draw() { background(twice / 2); }",
        "int grey = 0; class Wall { Wall() { background(grey); } } void setup() { size(8, 8);"
            + " frameRate(10); new Wall(); }",
        "int grey = 0; void setup() { size(8, 8); frameRate(10); noLoop(); } void draw() {"
            + " background(grey); }",
        "int grey = 0; size(8, 8); frameRate(10); background(grey);",
        "int grey = 0; String seen; class Label { public String toString() { return str(grey); } }"
            + " void setup() { size(8, 8); frameRate(10); seen = String.valueOf(new Label()); }"
            + " void draw() { background(int(seen)); }",
        "int grey = 0; int kept; void setup() { size(8, 8); frameRate(10); } void draw() { if"
            + " (frameCount == 1) kept = grey; background(kept); }",
        "int grey = 0; int kept; void setup() { size(8, 8); frameRate(10); try { kept ="
            + " getClass().getDeclaredField(\"grey\").getInt(this); } catch (Exception e) {} } void"
            + " draw() { background(kept); }"
      })
  void valuesAreSpacedEvenlyAndALoopHasNoDoubledFrame(String code) throws IOException {
    Trial trial = Trial.of(home, code);
    assertThat(film(trial, "--duration 0.5s --animate grey=0..100"))
        .containsExactly(0, 25, 50, 75, 100);
    assertThat(film(trial, "--duration 0.6s --animate grey=20..80..20"))
        .containsExactly(20, 40, 60, 80, 60, 40);
    assertThat(trial.pixels("--animate grey=0..198 --frame 51")[0] & 255).isEqualTo(100);
  }

  @Test
  void whatOnlyDrawReadsChangesInPlaceAndAHeldFrameMorphs() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "int step = 0; int sum; void setup() { size(8, 8); frameRate(10); } void draw() {"
                + " background(sum += step); }");
    assertThat(film(trial, "--duration 0.4s --animate step=1..4")).containsExactly(1, 3, 6, 10);
    assertThat(film(trial, "--duration 0.4s --animate step=1..4 --frame 20"))
        .containsExactly(20, 40, 60, 80);
    assertThat(
            Pictures.pixels(trial.workshop().render("again.png", home.resolve("out/0003.png")))[0]
                & 255)
        .isEqualTo(60);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--shutter 360", "--frame 3"})
  void aRangeAndAResumeEqualTheWholeRun(String more) throws IOException {
    Trial trial = Trial.of(home, GREY);
    List<Integer> whole = film(trial, "--duration 6s --animate grey=0..240..0", more);
    Files.delete(home.resolve("out/0045.png"));
    trial
        .workshop()
        .tryRender(trial.folder(), "--resume --duration 6s -o", home.resolve("out/####.png"))
        .written();
    assertThat(Pictures.pixels(home.resolve("out/0045.png"))[0] & 255).isEqualTo(whole.get(44));
    assertThat(film(trial, "--duration 6s --animate grey=0..240..0 --frames 40..50", more))
        .isEqualTo(whole.subList(39, 50));
    assertThat(whole.get(10)).isEqualTo(more.contains("shutter") ? 84 : 80);
  }

  @ParameterizedTest
  @CsvSource({"linear, 100", "in, 25", "OUT, 175", "In_Out, 100", "hold, 0"})
  void anEaseShapesTheWayToItsKeyAndValuesHoldOutside(String ease, int halfway) throws IOException {
    Path keys =
        preset(
            "{'grey': [{'frame': 2, 'value': 0}, {'frame': 4, 'value': 200, 'ease': '"
                + ease
                + "'}]}");
    assertThat(film(Trial.of(home, GREY), "--frames 1..5 --preset", keys))
        .containsExactly(0, 0, halfway, 200, 200);
  }

  @Test
  void keysAsPeopleTypeThemGiveTheSameFilm() throws IOException {
    Trial trial = Trial.of(home, GREY);
    trial.render(
        "a.png",
        "--frame 3 --preset",
        preset("{'grey': [{'frame': 1, 'value': 0}, {'frame': 5, 'value': 200}]}"));
    trial.render(
        "b.png",
        "--frame 3 --preset",
        preset(
            "{'GREY': [{'Value': '200', 'FRAME': '5', 'Ease': 'Linear'}, {'frame': 1.0, 'value':"
                + " 0}]}"));
    assertThat(home.resolve("b.png")).hasSameBinaryContentAs(home.resolve("a.png"));
  }

  @Test
  void coloursMixInOkLabAndOtherTypesStep() throws IOException {
    Trial trial =
        Trial.of(
            home,
            "color ink = #000000; boolean on = false; void setup() { frameRate(10); } void draw() {"
                + " background(on ? #0000FF : ink); }");
    // Half of OKLab's lightness is an eighth of the light.
    assertThat(film(trial, "--duration 0.3s --animate ink=#000000..#ffffff"))
        .containsExactly(0, 99, 255);
    assertThat(film(trial, "--duration 0.3s --animate on=false..true")).containsExactly(0, 0, 255);
  }

  @Test
  void aBadNameValueOrPairOfKeysIsNamed() throws IOException {
    Trial trial = Trial.of(home, GREY);
    Map.of(
            "--animate gray=1..2",
            "gray",
            "--animate grey=1..x",
            "'x'",
            "--animate grey=5",
            "two values")
        .forEach(
            (option, cause) ->
                trial.workshop().tryRender(trial.folder(), option).assertFails(2, cause));
    for (List<String> bad :
        List.of(
            List.of("{'gray': [{'frame': 1, 'value': 1}]}", "gray"),
            List.of("{'grey': [{'frame': 1, 'value': 'dark'}]}", "dark"),
            List.of(
                "{'grey': [{'frame': 7, 'value': 1}, {'frame': '7', 'value': 2}]}",
                "grey has two keys at frame 7"),
            List.of("{'grey': [{'frame': 1, 'value': 1, 'ease': 'bouncy'}]}", "bouncy"))) {
      trial
          .workshop()
          .tryRender(trial.folder(), "--preset", preset(bad.get(0)))
          .assertFails(2, bad.get(1));
    }
  }
}
