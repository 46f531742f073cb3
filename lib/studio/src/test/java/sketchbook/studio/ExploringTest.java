package sketchbook.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.format.Recipes;
import sketchbook.history.Bookmarks;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.source.SketchSource;
import sketchbook.studio.panels.VariantGrid;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.session.Session;
import sketchbook.studio.session.ShellCommand;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.TestFolder;
import sketchbook.testing.Workshop;

/** The controls for finding a picture and coming back to it, in a real window. */
@ExtendWith(NeedsDesktop.class)
class ExploringTest {
  private Workshop workshop;
  private Studio studio;
  private Session session;
  private Hands hands;

  @BeforeEach
  void open(@TempDir Path home) throws Exception {
    workshop = new Workshop(home);
    // With the same code as an earlier test's, it would count as moved and inherit that one's Undo.
    String code = TestFolder.DOTS + "// " + home.getFileName();
    studio = Window.open(home, SketchSource.ofFile(workshop.sketch("Dots", code)), 12);
    session = studio.session;
    hands = new Hands(studio);
  }

  @AfterEach
  void close() throws Exception {
    Window.close(studio);
  }

  private void awaitChoices(long seed, Map<String, String> values) throws Exception {
    hands.awaitShot(
        shot -> shot.composition().seed() == seed && shot.composition().changes().equals(values));
  }

  @Test
  void aWholeDragASeedAndAPresetAreOneStepEach() throws Exception {
    workshop.write("sketches/src/dots/presets/few.json", "{\"params\": {\"count\": 1}}");
    hands.drag("count slider", 0.1, 1.05);
    hands.release();
    hands.click("next seed");
    hands.choose("preset", 0);
    awaitChoices(2, Map.of("count", "1"));
    hands.click("undo");
    awaitChoices(2, Map.of("count", "50"));
    hands.click("undo");
    hands.click("undo");
    awaitChoices(1, Map.of());
    assertThat(Hands.read(session.state::canUndo)).isFalse();
    hands.click("redo");
    hands.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Y);
    awaitChoices(2, Map.of("count", "50"));
  }

  @Test
  void aClickInTheGridTakesASeedOrAMutation() throws Exception {
    hands.click("seeds");
    hands.click("seeds");
    hands.await("the seeds", () -> studio.grid.filled() == VariantGrid.CELLS);
    hands.click("cell 2");
    awaitChoices(16, Map.of());
    hands.click("mutate");
    hands.await("the mutations", () -> studio.grid.filled() == VariantGrid.CELLS);
    hands.click("cell 7");
    assertThat(
            hands
                .awaitShot(shot -> !shot.composition().changes().isEmpty())
                .composition()
                .changes())
        .hasSizeBetween(1, 3);
    hands.click("seeds");
    hands.await("the grid", studio.grid::isVisible);
    hands.press(KeyEvent.VK_ESCAPE);
    hands.await("the picture", session.preview::isShowing);
    assertThat(session.composition().seed()).isEqualTo(16);
  }

  @Test
  void everyFormatIsExportedAndShowsInTheStripWhereAClickReopensIt() throws Exception {
    Path earlier = workshop.render("elsewhere/a.png", "dots --seed 9 --set count=7 --frame 4");
    Files.setLastModifiedTime(earlier, FileTime.from(Instant.now().plusSeconds(3600)));
    hands.export("Plot", 0);
    hands.export("Plot", 1);
    hands.export("Still", 1);
    hands.export("Still", 3);
    for (int row = 1; row < 5; row++) {
      hands.export("Clip", row);
    }
    hands.await(
        "nine exports",
        () ->
            !studio.exports.isBusy()
                && studio.boards.stream().anyMatch(board -> board.placeOf("export 8").isPresent()));
    assertThat(workshop.list("exports"))
        .containsExactlyInAnyOrder(
            "dots-1",
            "dots-1.pdf",
            "dots-1.svg",
            "dots-1-2.pdf",
            "dots-1.gif",
            "dots-1.jpg",
            "dots-1.webm",
            "dots-1.mov");
    assertThat(Recipes.read(workshop.file("exports/dots-1.svg")).settings().isOn(Settings.PLOTTER))
        .isTrue();
    hands.click("export 0");
    awaitChoices(9, Map.of("count", "7"));
    hands.awaitShot(shot -> shot.frame() == 4);
  }

  @Test
  void aZoomIsDrawnAtItsSizeAndADragPans() throws Exception {
    int fitted = session.preview.shown().image().getWidth();
    hands.click("zoom in");
    hands.click("zoom in");
    PreviewFrame twice =
        hands.awaitShot(shot -> Math.abs(shot.image().getWidth() - 2 * fitted) < 3);
    double left = Hands.read(() -> session.preview.place(twice).getX());
    hands.stroke(0, 0, 60, 0);
    hands.await("the pan", () -> Math.abs(session.preview.place(twice).getX() - left - 60) < 2);
    hands.wheel(-1);
    hands.awaitShot(shot -> shot.image().getWidth() > 2.4 * fitted);
    hands.click("zoom out");
    hands.awaitShot(shot -> shot.image().getWidth() < 1.9 * fitted);
    hands.click("fit");
    hands.awaitShot(shot -> shot.image().getWidth() == fitted);
  }

  @Test
  void fullScreenEnlargesThePictureUntilEsc() throws Exception {
    int fitted = session.preview.shown().image().getHeight();
    hands.click("full screen");
    hands.awaitShot(shot -> shot.image().getHeight() > fitted + 100);
    hands.await("the keyboard", studio.window::isFocused);
    hands.press(KeyEvent.VK_ESCAPE);
    hands.awaitShot(shot -> shot.image().getHeight() == fitted);
    assertThat(studio.closed).isNotDone();
  }

  @Test
  void thePickerSetsAColour() throws Exception {
    hands.clickInPopup("tip swatch", 6, 6);
    awaitChoices(1, Map.of("tip", "#ffffff"));
    hands.press(KeyEvent.VK_ESCAPE);
    hands.clickInPopup("palette swatch 0", 100, 155);
    hands.awaitShot(shot -> shot.picture().pixels()[0] == 0xFF000000);
  }

  @Test
  void aFieldSelectsCutsAndPastes() throws Exception {
    hands.click("title field");
    hands.type("abcd");
    hands.press(KeyEvent.VK_SHIFT, KeyEvent.VK_LEFT);
    hands.press(KeyEvent.VK_SHIFT, KeyEvent.VK_LEFT);
    hands.press(KeyEvent.VK_CONTROL, KeyEvent.VK_X);
    hands.press(KeyEvent.VK_HOME);
    hands.press(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
    hands.type("\n");
    awaitChoices(1, Map.of("title", "cdab"));
    hands.click("title field");
    hands.press(KeyEvent.VK_END);
    hands.drag("title field", 0.9, 0.01);
    hands.release();
    hands.type("z\n");
    awaitChoices(1, Map.of("title", "z"));
  }

  @Test
  void forkMakesASketchWithThePresentValuesAndOpensIt() throws Exception {
    hands.click("filled switch");
    hands.click("next seed");
    hands.click("fork");
    hands.awaitShot(shot -> shot.composition().source().name().equals("dots-fork"));
    awaitChoices(2, Map.of("filled", "false"));
    assertThat(workshop.file("sketches/src/dotsfork/presets/default.json"))
        .content()
        .contains("\"filled\": false");
  }

  @Test
  void aPlotIsShownExportedCopiedAndRemembered() throws Exception {
    hands.click("Plot");
    hands.choose("Lines", 3);
    hands.click("Pen width");
    hands.type("1\n");
    Plotting chosen = new Plotting(true, true, 1.0);
    hands.await(
        "the plot",
        () ->
            Plotting.of(session.composition().settings()).equals(chosen)
                && session.plot.picture().isPresent());
    Picture shown = Hands.read(session.plot::picture).orElseThrow();
    assertThat(Hands.read(session.state::status)).contains("Plotting takes about", "dark paper");

    String command = Hands.read(() -> ShellCommand.render(session.catalog, session.onScreen()));
    assertThat(command).endsWith("--frame 12 --plotter --hide-lines --hatch --pen 1mm");
    Picture written = new Picture(new Size(1200, 900));
    Path png =
        workshop.render("plot.png", command.substring(command.indexOf("dots")), "--size 1200x900");
    System.arraycopy(Pictures.pixels(png), 0, written.pixels(), 0, written.pixels().length);
    assertThat(
            Pictures.unlike(
                Resampling.resized(shown, new Size(120, 90)).pixels(),
                Resampling.resized(written, new Size(120, 90)).pixels()))
        .isLessThan(0.001);

    hands.click("export");
    hands.await("the export", () -> session.state.status().startsWith("Saved"));
    assertThat(Plotting.of(Recipes.read(workshop.file("exports/dots-1.svg")).settings()))
        .isEqualTo(chosen);
    SwingUtilities.invokeAndWait(session::save);
    hands.await(
        "the bookmark",
        () ->
            Bookmarks.last(session.composition(), note -> {})
                .filter(last -> Plotting.of(last.settings()).equals(chosen))
                .isPresent());

    hands.click("Still");
    hands.await("the sketch's own picture", () -> session.plot.picture().isEmpty());
  }
}
