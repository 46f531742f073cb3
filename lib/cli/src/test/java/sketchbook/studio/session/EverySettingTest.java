package sketchbook.studio.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sketchbook.catalog.Catalog;
import sketchbook.cli.Shell;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.history.Bookmarks;
import sketchbook.history.StoredRecipe;
import sketchbook.recipe.InputFile;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.request.Resolver;
import sketchbook.stage.Composition;
import sketchbook.support.Fingerprint;
import sketchbook.testing.Pictures;
import sketchbook.testing.Sounds;

/** Takes each row of the table of settings through each way in which a picture comes back. */
class EverySettingTest {
  /** Two values for each option that takes one. A new row needs a line here. */
  private static final String EXAMPLES =
      """
      --seed 5 6
      --edition 2/3 1/8
      --pens b,drawing drawing,b
      --clock 2025-03-21T14:30:00 2020-01-02T03:04:05
      --mouse 10,10 20,5
      --shutter 180 90
      --keyframes {"grey":[{"frame":1,"value":9},{"frame":4,"value":99,"ease":"in"}]} {"grey":[{"frame":2,"value":50}]}
      --hold 2 3
      --samples 4 3
      --audio low.wav high.wav
      --video low.bmp high.bmp
      --paper 4x3mm 3x4mm
      --dpi 50 60
      --margin 0.5mm 1mm
      --bleed 1mm 2mm
      --size 64x48 32x24
      --fit contain cover
      --shape 1:1 2:3
      --retime 100ms 200ms
      --max-file 40kB 60kB
      --frame 2 3
      --frames 2..3 1..2
      --duration 50ms 100ms
      --fps 30000/1001 20
      --quality best draft
      --pen 0.5mm 1mm
      """;

  private Shell shell;

  @BeforeEach
  void makeASketchThatReadsEverything(@TempDir Path home) throws IOException {
    shell = new Shell(home);
    shell.sketch(
        "All",
        """
        int grey = 200;
        public void settings() { size(40, 30); }
        public void setup() { duration(4); }
        public void draw() {
          background(grey);
          rect(mouseX + millis() / 5f, mouseY, 5 + second() % 7, 5 + random(9));
        }
        """);
    ImageIO.write(
        new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "bmp", shell.file("low.bmp").toFile());
    ImageIO.write(
        new BufferedImage(4, 8, BufferedImage.TYPE_INT_RGB),
        "bmp",
        shell.file("high.bmp").toFile());
    Sounds.write(shell.file("low.wav"), "sin(900*t)", 0.1, 8000);
    Sounds.write(shell.file("high.wav"), "sin(5000*t)", 0.1, 8000);
  }

  static Stream<Setting<?>> stored() {
    return Settings.all().stream()
        .filter(setting -> setting.key().isPresent() && setting.isIn(Setting.Scope.RENDER));
  }

  static Stream<Setting<?>> keptByTheStudio() {
    return stored().filter(setting -> setting.isIn(Setting.Scope.STUDIO));
  }

  /** The first or the second example. A switch is on and then off. */
  private String example(Setting<?> setting, int which) {
    if (setting.valueLabel().isEmpty()) {
      return String.valueOf(which == 1);
    }
    String value =
        EXAMPLES
            .lines()
            .map(line -> line.split(" "))
            .filter(words -> words[0].equals(setting.flag()))
            .findFirst()
            .orElseThrow(
                () -> new AssertionError("Add two values for " + setting + " to EXAMPLES"))[which];
    return setting.type() == InputFile.class ? shell.file(value).toString() : value;
  }

  /** An example as options, with the setting that it depends on. */
  private List<String> options(Setting<?> setting, int which) {
    List<String> words =
        new ArrayList<>(setting.parent().map(parent -> options(parent, 1)).orElse(List.of()));
    words.addAll(
        setting.valueLabel().isPresent()
            ? List.of(setting.flag(), example(setting, which))
            : List.of(which == 1 ? setting.flag() : "--no-" + setting.name()));
    return words;
  }

  /** An output that has a use for a setting: a sequence if one does. */
  private static String output(Setting<?> setting) {
    return setting == Settings.FRAME
        ? "a.png"
        : Plotting.isDetail(setting)
            ? "a.svg"
            : Stream.of("##.png", "a.svg", "a.mp4")
                .filter(
                    name ->
                        setting.fits(
                            new Destination(Path.of(name), OutputFile.Existing.REFUSE)
                                .features(false)))
                .findFirst()
                .orElseThrow();
  }

  /** Renders into a new folder, and returns the last file. */
  private Path render(String folder, Setting<?> setting, Object... words) {
    shell.render(folder + "/" + output(setting), words);
    List<String> files = shell.list(folder);
    return shell.file(folder).resolve(files.get(files.size() - 1));
  }

  private Composition composition(SettingValues options) {
    return new Resolver(new Catalog(shell.home()), null, note -> {})
        .resolve(new Resolver.Request("all", false, null, options, List.of()), SettingValues.NONE)
        .composition();
  }

  private SettingValues values(Setting<?> setting, int which) {
    return setting
        .parent()
        .map(parent -> values(parent, 1))
        .orElse(SettingValues.NONE)
        .withText(setting, example(setting, which));
  }

  /** A file counts by its content, and a rate by its text. */
  private static Object valueIn(Path export, Setting<?> setting) {
    return comparable(StoredRecipe.read(export, note -> {}).settings(), setting);
  }

  private static Object comparable(SettingValues values, Setting<?> setting) {
    InputFile file = values.files().get(setting);
    return !values.isOn(setting)
        ? "off"
        : file != null
            ? Fingerprint.of(file.path().orElseThrow())
            : values.text(setting).orElseThrow();
  }

  private void assertHas(Path export, Setting<?> setting, int which) {
    assertThat(valueIn(export, setting)).isEqualTo(comparable(values(setting, which), setting));
  }

  @ParameterizedTest
  @MethodSource("stored")
  void anOptionReachesTheRecipeComesBackFromItAndWinsOverIt(Setting<?> setting) {
    Path export = render("first", setting, "all", options(setting, 1));
    assertHas(export, setting, 1);
    assertThat(render("again", setting, export)).hasSameBinaryContentAs(export);
    assertHas(render("preset", setting, "all --preset", export), setting, 1);
    assertHas(render("other", setting, export, options(setting, 2)), setting, 2);
  }

  @ParameterizedTest
  @MethodSource("stored")
  void aForkWithNoOptionsGivesTheExportsPicture(Setting<?> setting) throws IOException {
    Path export = render("first", setting, "all", options(setting, 1));
    shell.run("fork", export, "copy").written();
    Path again = render("again", setting, "copy");

    for (Setting<?> each : Settings.all()) {
      assertThat(valueIn(again, each)).as(each.flag()).isEqualTo(valueIn(export, each));
    }
    if (output(setting).endsWith(".png")) {
      assertThat(Pictures.pixels(again)).isEqualTo(Pictures.pixels(export));
    }
  }

  static Stream<Setting<?>> ofSequences() {
    return stored().filter(setting -> setting.changesPixels() && output(setting).contains("##"));
  }

  @ParameterizedTest
  @MethodSource("ofSequences")
  void resumeGoesOnWithItAndRefusesAnother(Setting<?> setting) {
    render("part", setting, "all --frames 1..1", options(setting, 1));
    shell
        .run(
            "render all --resume",
            options(setting, 2),
            "-o",
            shell.file("part").resolve(output(setting)))
        .assertFails(2, setting.key().orElseThrow() + " differs");
    Path last = render("part", setting, "all --resume");
    assertThat(shell.list("part")).hasSizeGreaterThan(1);
    assertHas(last, setting, 1);
  }

  @ParameterizedTest
  @MethodSource("keptByTheStudio")
  void theCopiedCommandHasItAndNothingOfTheDefaultPreset(Setting<?> setting) throws IOException {
    Composition shown = composition(values(setting, 1));
    shell.write(
        "sketches/src/all/presets/default.json",
        "{\"shutter\": 360, \"canvas\": {\"size\": \"9x9\"}, \"transparent\": true}");
    List<String> command = ShellCommand.arguments(new Catalog(shell.home()), shown);

    Path export = render("copied", setting, command.subList(1, command.size()));
    assertHas(export, setting, 1);
    assertThat(valueIn(export, Settings.TRANSPARENT)).isEqualTo("off");
  }

  @ParameterizedTest
  @MethodSource("keptByTheStudio")
  void theBookmarkHasItAndUndoBringsItBack(Setting<?> setting) throws Exception {
    Composition start = composition(values(setting, 1));
    Path other = shell.write("other.json", RecipeWriter.pretty(Recipe.of(values(setting, 2))));
    SwingUtilities.invokeAndWait(
        () -> {
          Session session = new Session(new Catalog(shell.home()), start, () -> {}, () -> {});
          // Going to another frame is no step to undo.
          if (setting != Settings.FRAME) {
            session.reopen(StoredRecipe.read(other, note -> {}));
            assertThat(comparable(session.onScreen().settings(), setting))
                .isEqualTo(comparable(values(setting, 2), setting));
            session.state.undo();
          }
          session.close();
        });

    Composition reopened =
        Bookmarks.last(composition(SettingValues.NONE), note -> {}).orElseThrow();
    assertThat(comparable(reopened.settings(), setting))
        .isEqualTo(comparable(start.settings(), setting));
  }
}
