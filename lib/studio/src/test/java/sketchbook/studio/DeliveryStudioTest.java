package sketchbook.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.format.Recipes;
import sketchbook.recipe.Fit;
import sketchbook.recipe.RecipeWriter;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.source.SketchSource;
import sketchbook.studio.panels.VariantGrid;
import sketchbook.testing.NeedsDesktop;
import sketchbook.testing.Pictures;
import sketchbook.testing.Programs;
import sketchbook.testing.TestFolder;
import sketchbook.testing.Workshop;

/** Other shapes, retiming, original code and editions, in a real window. */
@ExtendWith(NeedsDesktop.class)
class DeliveryStudioTest {
  private Workshop workshop;
  private Path code;
  private Studio studio;
  private Hands hands;

  @BeforeEach
  void open(@TempDir Path home) throws Exception {
    workshop = new Workshop(home);
    code = workshop.sketch("Dots", TestFolder.DOTS);
    studio = Window.open(home, SketchSource.ofFile(code), 12);
    hands = new Hands(studio);
  }

  @AfterEach
  void close() throws Exception {
    Window.close(studio);
  }

  private void type(String field, String text) {
    hands.click(field);
    hands.type(text + "\n");
  }

  private Path export(String output, String name) throws Exception {
    hands.export(output, 0);
    Programs.await(
        name,
        () ->
            Files.exists(workshop.file("exports/" + name)) && !Hands.read(studio.exports::isBusy));
    return workshop.file("exports/" + name);
  }

  @Test
  void anotherShapeKeepsThePictureAndTheOtherFitsAreOneClickAway() throws Exception {
    hands.choose("sizes", 2);
    hands.awaitShot(shot -> shot.fit() == Fit.CONTAIN);
    assertThat(Pictures.pixels(export("Still", "dots-1-4x5.png")))
        .isEqualTo(
            Pictures.pixels(
                workshop.render(
                    "a.png", "dots --seed 1 --frame 12 --size 1080x1350 --fit contain")));
    hands.click("cover");
    hands.awaitShot(shot -> shot.fit() == Fit.COVER);
    hands.choose("sizes", 3);
    hands.click("Clip");
    type("Retime to", "1s");
    type("File limit", "1");
    assertThat(RecipeWriter.pretty(Recipes.read(export("Clip", "dots-1-9x16.mp4"))))
        .contains("cover", "\"retime\": 1", "1MB");
  }

  @Test
  void aPresetKeepsTheSizeTheFitAndTheClip() throws Exception {
    hands.choose("sizes", 2);
    hands.click("Clip");
    type("Retime to", "2s");
    type("save", "post");
    hands.await("the preset", () -> studio.session.state.preset().equals("post"));
    SettingValues saved = Hands.read(() -> studio.session.composition().settings());
    hands.choose("sizes", 6);
    hands.click("extend");
    type("Length", "3s");
    hands.choose("preset", 0);
    hands.awaitShot(shot -> shot.composition().settings().equals(saved));
  }

  @Test
  void anExportOpensWithItsOriginalCodeInOneClick() throws Exception {
    Path export = export("Still", "dots-1.png");
    String before = Hands.read(() -> studio.session.composition().program().fingerprint());
    Files.writeString(code, Files.readString(code).replace("circle(", "square("));
    hands.await(
        "the button",
        () -> studio.boards.stream().anyMatch(board -> board.placeOf("original 0").isPresent()));
    hands.click("original 0");
    hands.awaitShot(
        shot -> shot.composition().program().fingerprint().equals(before) && shot.frame() == 12);
    assertThat(Pictures.pixels(export("Still", "dots-1-4x3.png")))
        .isEqualTo(Pictures.pixels(export));
  }

  @Test
  void picturesAreBrowsedKeptAndExportedAsAnEdition() throws Exception {
    hands.click("keep");
    hands.click("seeds");
    hands.press(KeyEvent.VK_RIGHT);
    hands.press(KeyEvent.VK_RIGHT);
    hands.press(KeyEvent.VK_LEFT);
    hands.await("the second page", () -> studio.grid.filled() == VariantGrid.CELLS);
    hands.click("star 3");
    hands.click("star 4");
    hands.click("star 5");
    hands.press(KeyEvent.VK_K);
    hands.await(
        "three kept",
        () ->
            workshop
                .list("sketches/src/dots/presets/kept")
                .equals(List.of("1.json", "17.json", "18.json")));

    hands.click("kept");
    hands.choose("sizes", 1);
    export("Still", "dots-kept-1x1/dots-3-18.png");
    assertThat(Pictures.pixels(workshop.file("exports/dots-kept-1x1/dots-2-17.png")))
        .isEqualTo(
            Pictures.pixels(
                workshop.render(
                    "a.png", "dots --seed 17 --frame 12 --size 1080x1080 --fit contain")));
    hands.click("cell 1");
    hands.awaitShot(
        shot -> shot.composition().settings().text(Settings.EDITION).equals(Optional.of("2/3")));
    hands.click("next seed");
    hands.awaitShot(
        shot ->
            shot.composition().seed() == 18
                && !shot.composition().settings().has(Settings.EDITION));
  }
}
