package sketchbook.format.jpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.BadInputException;
import sketchbook.format.Recipes;
import sketchbook.testing.Pictures;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

class JpegTest {
  private Trial trial;
  private Workshop workshop;

  @BeforeEach
  void drawThinColouredLines(@TempDir Path home) throws IOException {
    trial =
        Trial.of(
            home,
            "String words = \"\"; void draw() { background(0, 0, 255); stroke(255, 0, 0); for (int"
                + " x = frameCount % 2; x < 100; x += 4) line(x, 0, x, 100); }");
    workshop = trial.workshop();
  }

  @Test
  void ffmpegSeesThePngsPictureAndAHigherQualityIsNearerToIt() throws IOException {
    int[] exact = trial.pixels("--frame 1");
    List<Integer> worst = new ArrayList<>();
    for (String quality : List.of("best", "good", "draft")) {
      trial.render("a.JPEG", "--frame 1 --quality", quality);
      int[] decoded = Pictures.frames(workshop.file("a.JPEG"), 100, 100).get(0);
      worst.add(
          IntStream.range(0, exact.length)
              .map(i -> Pictures.difference(exact[i], decoded[i]))
              .max()
              .orElseThrow());
    }
    assertThat(worst).isSorted().doesNotHaveDuplicates();
    // With colour at half resolution, red and blue would mix, and be off by over 100.
    assertThat(worst.get(1)).isLessThan(40);
  }

  @Test
  void aPrintHasItsDpi() throws IOException {
    trial.render("a.jpg", "--frame 1 --paper 1x1in --dpi 150");
    // JFIF's header ends in its unit, which is 1 for inches, and the two densities.
    assertThat(Arrays.copyOfRange(Files.readAllBytes(workshop.file("a.jpg")), 13, 18))
        .containsExactly(1, 0, 150, 0, 150);
  }

  @Test
  void aRecipeLongerThanOneSegmentComesBackWhole() {
    String words = "蔦".repeat(30_000);
    trial.render("a.jpg", "--frame 1 --set", List.of("words=" + words));
    assertThat(Recipes.read(workshop.file("a.jpg")).params().get("words").text()).isEqualTo(words);
  }

  @Test
  void aSequenceResumesWithItsQualityAndMendsATornFrame() throws IOException {
    workshop.render("whole/##.jpg", trial.folder(), "--seed 1 --frames 1..3 --quality draft");
    workshop.render("part/##.jpg", trial.folder(), "--seed 1 --frames 1..2 --quality draft");
    Files.write(
        workshop.file("part/02.jpg"),
        Arrays.copyOf(Files.readAllBytes(workshop.file("part/02.jpg")), 900));

    workshop.render("part/##.jpg", trial.folder(), "--frames 1..3 --resume");
    for (String name : List.of("02.jpg", "03.jpg")) {
      assertThat(workshop.file("part/" + name))
          .hasSameBinaryContentAs(workshop.file("whole/" + name));
    }
  }

  @Test
  void itHasNoAlphaAndAnotherProgramsFileHasNoRecipe() throws IOException {
    workshop
        .tryRender(trial.folder(), "--transparent -o", workshop.file("a.jpg"))
        .assertFails(2, "JPG has no alpha");
    ImageIO.write(
        new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB),
        "jpeg",
        workshop.file("photo.jpg").toFile());
    assertThatThrownBy(() -> Recipes.read(workshop.file("photo.jpg")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("holds no recipe");
  }
}
