package sketchbook.studio.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sketchbook.cli.Shell;
import sketchbook.recipe.Settings;
import sketchbook.testing.Pictures;
import sketchbook.testing.Trial;

/** The cases of KeptWorkTest that need whole commands. */
class KeptWorkCommandTest {
  private static final String GREY =
      "int grey = 20; int spare = 1; void draw() { background(grey, frameCount, 0); }";

  @TempDir Path home;
  private Trial trial;

  private Headless open(long seed) {
    return new Headless(home, trial.folder(), seed);
  }

  @Test
  void eachFrameIsKeptWithAllItsValues() throws Exception {
    trial = Trial.of(home, GREY);
    try (Headless studio = open(3)) {
      for (int frame : new int[] {4, 9}) {
        studio.seek(frame);
        assertThat(Headless.read(studio.session.stars::isShownKept)).isFalse();
        studio.act(session -> session.stars.toggleShown());
        assertThat(Headless.read(studio.session.stars::isShownKept)).isTrue();
      }
      studio.act(session -> session.set(Settings.DURATION, "2s"));
      assertThat(Headless.read(studio.session.stars::prints))
          .extracting(print -> print.composition().get().settings().get(Settings.FRAME).orElse(0))
          .containsExactly(4, 9);
    }
    Files.writeString(
        trial.own("trial.pde"), GREY.replace("20", "77").replace("int spare = 1;", ""));

    assertThat(
            Shell.of(trial)
                .run("render", trial.folder(), "--kept -o", home.resolve("{n}.png"))
                .err())
        .contains("spare", "no longer a parameter");
    assertThat(Pictures.pixels(home.resolve("1.png"))).containsOnly(0xFF140400);
    assertThat(Pictures.pixels(home.resolve("2.png"))).containsOnly(0xFF140900);
  }
}
