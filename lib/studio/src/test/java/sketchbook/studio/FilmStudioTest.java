package sketchbook.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.format.Recipes;
import sketchbook.history.Bookmarks;
import sketchbook.history.StoredRecipe;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.Sounds;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

/** Blur and sound in a real window. */
@ExtendWith(NeedsDesktop.class)
class FilmStudioTest {
  @TempDir Path home;
  private Studio studio;

  @AfterEach
  void close() throws Exception {
    Window.close(studio);
  }

  private Hands open(String code) throws Exception {
    studio = Window.open(home, SketchSource.in(Trial.of(home, code).folder()).get(0), 2);
    return new Hands(studio);
  }

  private static long greys(int[] pixels) {
    return IntStream.of(pixels).filter(pixel -> pixel == 0xFFBCBCBC).count();
  }

  @Test
  void blurShowsWhilePausedReachesTheExportAndCanBeUndone() throws Exception {
    Hands hands =
        open(
            "void setup() { size(200, 200); noStroke(); frameRate(12.5); }\n"
                + "void draw() { background(0); rect(millis() / 2, 0, 50, 200); }");
    hands.click("Motion blur");
    hands.type("180\n");
    hands.awaitShot(shot -> greys(shot.picture().pixels()) > 5000);
    hands.click("export");
    hands.await("the still", () -> studio.session.state.status().startsWith("Saved"));
    int[] still = Pictures.pixels(home.resolve("exports/trial-1.png"));
    assertThat(greys(still)).isGreaterThan(500);
    hands.click("copy");
    hands.await("the command", () -> studio.session.state.status().startsWith("Copied"));
    assertThat(
            Pictures.pixels(
                new Workshop(home)
                    .render(
                        "copied.png",
                        studio.session.state.status().replaceFirst(".* render ", ""))))
        .isEqualTo(still);
    hands.click("undo");
    hands.awaitShot(
        shot ->
            !shot.composition().settings().has(Settings.SHUTTER)
                && greys(shot.picture().pixels()) < 1000);
  }

  @Test
  void aSoundSetsTheTimelineAndIsThereAtTheNextOpening() throws Exception {
    Hands hands =
        open(
            "import sketchbook.*;\n"
                + "void draw() { background(Soundtrack.of(this).level() > 0.5 ? 255 : 0); }");
    Path sound = Sounds.write(home.resolve("tone.wav"), "sin(6000*t)*gt(t,0.25)", 0.5, 8000);
    new Workshop(home).write("trial/presets/loud.json", "{ \"audio\": \"../../tone.wav\" }");
    SwingUtilities.invokeAndWait(() -> studio.session.loadPreset("loud"));
    hands.awaitShot(shot -> shot.length() == 30);
    hands.click("play");
    hands.await(
        "the end", () -> studio.session.player.frame() == 30 && !studio.session.player.isPlaying());
    PreviewFrame last =
        hands.awaitShot(shot -> shot.frame() == 30 && shot.picture().pixels()[0] == -1);
    Window.close(studio);
    studio = null;
    assertThat(
            Bookmarks.last(Composition.of(last.composition().program(), 1), note -> {})
                .orElseThrow()
                .audio())
        .contains(sound);
  }

  @Test
  void anExportWhoseSoundHasGoneReopensWithItsValuesAndNoSound() throws Exception {
    Hands hands = open("int grey = 9; void draw() { background(grey); }");
    Path file =
        new Workshop(home)
            .write("old.json", "{\"audio\": \"gone.wav\", \"params\": {\"grey\": 20}}");
    SwingUtilities.invokeAndWait(
        () -> studio.session.reopen(new StoredRecipe(Recipes.read(file), file)));
    assertThat(
            hands.awaitShot(shot -> shot.picture().pixels()[0] == 0xFF141414).composition().audio())
        .isEmpty();
    assertThat(Hands.read(studio.session.state::status)).contains("audio is left out", "gone.wav");
  }
}
