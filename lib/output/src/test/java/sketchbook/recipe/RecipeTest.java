package sketchbook.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import processing.data.JSONObject;
import sketchbook.format.Recipes;
import sketchbook.testing.Pictures;
import sketchbook.testing.TestFolder;
import sketchbook.testing.Workshop;

class RecipeTest {
  private static final String PRESET =
      "{\n"
          + "\"seed\": 4,\n"
          + "\"params\": {\"count\": 7, \"dotSize\": 2.5, \"filled\": false, \"form\": \"square\","
          + " \"title\": \"Zoë\"}\n"
          + "}\n";

  private Workshop workshop;
  private Path dots;

  @BeforeEach
  void makeASketchbook(@TempDir Path home) throws IOException {
    workshop = new Workshop(home);
    dots = workshop.sketch("Dots", TestFolder.DOTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg", "svg", "pdf", "mp4", "webm", "mov", "gif"})
  void aRenamedExportMakesItselfAgain(String extension) throws IOException {
    String title = "\"a\" <b> & 'c' 100% \\ =;#\r\n]]> 🌿 ";
    Path first =
        workshop.render(
            "first." + extension,
            "dots --set count=9 --size 160x90 --set",
            List.of("title=" + title));
    Path renamed = Files.copy(first, workshop.file("renamed"));

    assertThat(Recipes.read(renamed).params().get("title").text()).isEqualTo(title);
    Path again = workshop.render("again." + extension, renamed);
    if (extension.equals("webm")) {
      // Its container has a random ID.
      assertThat(Pictures.frames(again, 160, 90))
          .hasSize(30)
          .containsExactlyElementsOf(Pictures.frames(first, 160, 90));
    } else {
      assertThat(again).hasSameBinaryContentAs(first);
    }
  }

  @Test
  void aThumbnailBecomesAPoster() throws IOException {
    Path thumbnail =
        workshop.render("small.png", "dots --seed 3 --set count=9 --size 40x30 --frame 12");
    assertThat(workshop.render("large.png", thumbnail, "--size 400x300"))
        .hasSameBinaryContentAs(
            workshop.render("direct.png", "dots --seed 3 --set count=9 --size 400x300 --frame 12"));
  }

  /** The fixtures are what a release stored. They never change. */
  @ParameterizedTest
  @ValueSource(
      strings = {"version-1-print.json", "version-1-clip.json", "version-2-everything.json"})
  void aStoredRecipeOpensWhole(String name) throws Exception {
    Path fixture = Path.of(getClass().getResource(name).toURI());
    JSONObject stored =
        JSONObject.parse(Files.readString(fixture)).setInt("version", RecipeWriter.VERSION);
    if (stored.hasKey("source")) {
      // An export of those versions was always extended, and now says so.
      stored.getJSONObject("canvas").setString("fit", "extend");
    }
    assertThat(sorted(JSONObject.parse(RecipeWriter.pretty(Recipes.read(fixture)))))
        .isEqualTo(sorted(stored));

    workshop.write("sketches/src/dots/data/notes.txt", "one");
    if (name.contains("print")) {
      assertThat(Pictures.pixels(workshop.render("a.png", fixture)))
          .isEqualTo(
              Pictures.pixels(
                  workshop.render(
                      "b.png",
                      "dots --seed -12 --set count=7 --set dotSize=2.5 --set title=Zoë --set"
                          + " palette=#101010,#ff0000,#00ff0080 --set tip=00f --paper 4x3in --dpi"
                          + " 50 --margin 5mm --frame 20 --transparent")));
    } else if (name.contains("clip")) {
      assertThat(Pictures.frames(workshop.render("a.mp4", fixture), 160, 90)).hasSize(10);
    }
  }

  /** An object's members, whatever their order. */
  private static Map<String, Object> sorted(JSONObject json) {
    Map<String, Object> members = new TreeMap<>();
    for (Object key : json.keys()) {
      Object value = json.get((String) key);
      members.put(
          (String) key, value instanceof JSONObject inner ? sorted(inner) : value.toString());
    }
    return members;
  }

  static Stream<Arguments> savings() {
    return Stream.of(
        Arguments.of("UTF-8", "\uFEFF" + PRESET),
        Arguments.of("UTF-16LE", "\uFEFF" + PRESET),
        Arguments.of("UTF-16BE", "\uFEFF" + PRESET),
        Arguments.of("UTF-8", PRESET.replace("\n", "\r\n")),
        Arguments.of(
            "UTF-8",
            PRESET.toUpperCase(Locale.ROOT).replace("ZOË", "Zoë").replace("FALSE", "false")),
        Arguments.of("UTF-8", PRESET.replaceAll(": ([\\d.]+|false)", ": \"$1\"")),
        Arguments.of(
            "UTF-8",
            PRESET
                .replace("7", "7.0")
                .replace("dotSize", "dot-size")
                .replace("}\n}", ",} // mine\n}")));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void aPresetReadsAlikeHoweverItWasSaved(String charset, String text) throws IOException {
    workshop.write("sketches/src/dots/presets/clean.json", PRESET);
    Files.write(workshop.file("sketches/src/dots/presets/Saved.JSON"), text.getBytes(charset));
    assertThat(workshop.render("a.png", "dots --preset saved"))
        .hasSameBinaryContentAs(workshop.render("b.png", "dots --preset clean"));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("Did you mean 'seed'?", "{\"sede\": 1}"),
        Arguments.of("Did you mean 'count'?", "{\"params\": {\"cont\": 1}}"),
        Arguments.of("Did you mean 'dpi'?", "{\"canvas\": {\"ppi\": 1}}"),
        Arguments.of("version 99", "{\"scent\": true, \"version\": 99}"),
        Arguments.of("twice", "{\"seed\": 1, \"Seed\": 2}"),
        Arguments.of("twice", "{\"params\": {\"count\": 1, \"Count\": 2}}"),
        Arguments.of("dotSize must be a number", "{\"params\": {\"dotSize\": NaN}}"),
        Arguments.of("line 2", "{\n\"seed\" 1}"),
        Arguments.of("empty", ""),
        Arguments.of("1 MB", "{" + " ".repeat(1_000_000) + "}"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultInAPresetIsNamed(String cause, String text) throws IOException {
    workshop
        .tryRender("dots --preset", workshop.write("mine.json", text))
        .assertFails(2, "mine.json", cause);
  }
}
