package sketchbook.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.format.Recipes;
import sketchbook.history.StoredRecipe;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.TestFolder;
import sketchbook.testing.Workshop;

/** The tabs of the export panel, in a real window. */
@ExtendWith(NeedsDesktop.class)
class ExportPanelTest {
  private static final String[] STILL = {"Motion blur"};
  private static final String[] CLIP = {
    "Length", "Frames", "Retime to", "Frame rate", "Motion blur", "File limit"
  };
  private static final String[] PLOT = {"Lines", "Pen width", "Pen lettering"};

  private Workshop workshop;
  private Studio studio;
  private Hands hands;

  @BeforeEach
  void open(@TempDir Path home) throws Exception {
    workshop = new Workshop(home);
    studio = Window.open(home, SketchSource.ofFile(workshop.sketch("Dots", TestFolder.DOTS)), 12);
    hands = new Hands(studio);
  }

  @AfterEach
  void close() throws Exception {
    Window.close(studio);
  }

  private boolean has(String control) {
    return studio.exportPanel.placeOf(control).isPresent();
  }

  private void awaitOnly(String... controls) throws Exception {
    List<String> wanted = List.of(controls);
    hands.await(
        "only " + wanted,
        () ->
            Stream.of(CLIP, PLOT)
                    .flatMap(Stream::of)
                    .allMatch(control -> has(control) == wanted.contains(control))
                && Stream.of("size", "cover", "format", "export", "copy").allMatch(this::has));
  }

  private SettingValues settings() {
    return Hands.read(() -> studio.session.composition().settings());
  }

  @Test
  void eachOutputShowsOnlyItsOwnControls() throws Exception {
    awaitOnly(STILL);
    hands.choose("format", 1);
    awaitOnly("Motion blur", "File limit");
    hands.click("Clip");
    awaitOnly(CLIP);
    hands.click("Plot");
    awaitOnly(PLOT);
  }

  @Test
  void aSettingOfAnotherTabIsNamed() throws Exception {
    hands.click("Clip");
    hands.click("Length");
    hands.type("2\n");
    hands.awaitShot(shot -> shot.length() == 120);
    assertThat(Hands.read(studio.exportPanel::otherSettings)).isEmpty();
    hands.click("Still");
    awaitOnly(STILL);
    assertThat(Hands.read(studio.exportPanel::otherSettings)).isEqualTo("Also set: Length 2s");
  }

  @Test
  void aPlotIsOffOnTheOtherTabsAndComesBackAsItWas() throws Exception {
    hands.click("Plot");
    hands.choose("Lines", 2);
    hands.click("Pen lettering");
    hands.awaitShot(shot -> shot.composition().settings().isOn(Settings.PEN_TEXT));
    SettingValues plot = settings();
    hands.press(KeyEvent.VK_CONTROL, KeyEvent.VK_E);
    awaitOnly(CLIP);
    assertThat(Plotting.isAskedBy(settings())).isFalse();
    hands.await("the video", () -> studio.session.state.status().contains("dots-1.mp4"));
    hands.click("Plot");
    awaitOnly(PLOT);
    assertThat(settings()).isEqualTo(plot);
  }

  @Test
  void theTabFollowsAnExportThatIsReopenedAndUndo() throws Exception {
    reopen(workshop.render("a.svg", "dots --seed 1 --hatch"));
    awaitOnly(PLOT);
    hands.click("undo");
    awaitOnly(STILL);
    reopen(workshop.render("a.gif", "dots --seed 1 --frames 2..5"));
    awaitOnly(CLIP);
  }

  private void reopen(Path file) throws Exception {
    StoredRecipe export = new StoredRecipe(Recipes.read(file), file);
    SwingUtilities.invokeAndWait(() -> studio.session.reopen(export));
  }
}
