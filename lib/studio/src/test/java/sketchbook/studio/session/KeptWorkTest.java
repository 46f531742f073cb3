package sketchbook.studio.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.source.text.SourceFiles;
import sketchbook.testing.Pictures;
import sketchbook.testing.Trial;

/** The studio forgets no values, no kept picture and no film. */
class KeptWorkTest {
  private static final String GREY =
      "int grey = 20; int spare = 1; void draw() { background(grey, frameCount, 0); }";

  @TempDir Path home;
  private Trial trial;

  private Headless open(long seed) {
    return new Headless(home, trial.folder(), seed);
  }

  private List<String> kept() {
    return trial.workshop().list("trial/presets/kept");
  }

  @Test
  void undoBringsBackAStarBesideOneThatHasTakenItsName() throws Exception {
    trial = Trial.of(home, GREY);
    try (Headless studio = open(3)) {
      studio.seek(4);
      studio.act(session -> session.stars.toggleShown());
      String first = Files.readString(trial.own("presets/kept/3.json"));
      studio.act(session -> session.stars.toggleShown());
      assertThat(kept()).isEmpty();
      studio.seek(5);
      studio.act(session -> session.stars.toggleShown());

      studio.act(session -> session.state.undo());
      assertThat(trial.own("presets/kept/3-2.json")).hasContent(first);
      assertThat(Headless.read(studio.session.stars::count)).isEqualTo(2);
      studio.act(session -> session.state.redo());
      assertThat(kept()).containsExactly("3.json");
    }
  }

  @Test
  void undoLeadsBackThroughEarlierVisitsEvenAfterAMove() throws Exception {
    trial = Trial.of(home, GREY + "// " + home);
    try (Headless studio = open(3)) {
      studio.act(session -> session.set("grey", "99"));
      studio.seek(7);
    }
    for (long seed : new long[] {5, 6, 6}) {
      open(seed).close();
    }
    trial =
        new Trial(
            trial.workshop(),
            Files.move(
                trial.folder(), Files.createDirectory(home.resolve("moved")).resolve("trial")));

    try (Headless studio = open(6)) {
      studio.act(session -> session.state.undo());
      studio.await(shown -> shown.composition().seed() == 5);
      studio.act(session -> session.state.undo());
      studio.await(
          shown -> shown.composition().seed() == 3 && shown.picture().pixels()[0] == 0xFF630700);
      assertThat(Headless.read(studio.session.state::canUndo)).isFalse();
    }
  }

  @Test
  void undoBringsBackAValueThatATypoDropped() throws Exception {
    trial = Trial.of(home, GREY);
    try (Headless studio = open(3)) {
      studio.act(session -> session.set("grey", "99"));
      studio.edit(code -> code.replace("grey", "gray"));
      studio.edit(code -> code.replace("gray", "grey") + " ");
      studio.act(session -> session.state.undo());
      assertThat(Headless.read(() -> studio.session.composition().changes()))
          .isEqualTo(Map.of("grey", "99"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"open", "replace"})
  void aFinishedFilmStaysThroughReloadsAndSeeks(String how) throws Exception {
    trial =
        Trial.of(
            home,
            """
            sketchbook.export.FrameExporter film;
            void setup() { film = sketchbook.export.FrameExporter.HOW(this, "film.mp4", 60); }
            void draw() { background(frameCount); film.addFrame(); }
            """
                .replace("HOW", how));
    trial.workshop().write("trial/film.mp4", "finished");
    try (Headless studio = open(3)) {
      studio.await(shown -> shown.frame() > 3);
      studio.edit(code -> code + " ");
      studio.seek(2);
      studio.seek(40);
    }
    assertThat(trial.own("film.mp4")).hasContent("finished");
    assertThat(trial.workshop().list("trial"))
        .hasSize(3)
        .anyMatch(name -> name.endsWith(".partial.mp4"));
  }

  @Test
  void livePlayRecordsTheWholeFilm() throws Exception {
    trial =
        Trial.of(
            home,
            """
            sketchbook.export.FrameExporter film;
            void setup() { film = sketchbook.export.FrameExporter.open(this, "film.mp4", 60); }
            void draw() { if (frameCount <= 12) film.addFrame(); else film.close(); }
            """);
    try (Headless studio = open(3)) {
      studio.await(shown -> shown.frame() > 12);
    }
    assertThat(trial.workshop().list("trial")).containsExactly("film.mp4", "trial.pde");
    assertThat(Pictures.frames(trial.own("film.mp4"), 100, 100)).hasSize(12);
  }

  @Test
  void aFileThatTheArtistRetouchesWhileTheStudioIsOpenIsKept() throws Exception {
    trial =
        Trial.of(home, "void draw() { saveStrings(\"a.txt\", new String[] {\"\" + frameCount}); }");
    try (Headless studio = open(3)) {
      studio.await(shown -> shown.frame() > 3);
      studio.act(Session::togglePlay);
      studio.seek(200);
      Files.writeString(trial.own("a.txt"), "retouched");
      studio.seek(201);
    }
    assertThat(trial.own("a.txt")).hasContent("201");
    assertThat(SourceFiles.in(trial.own("replaced"), 9, ""))
        .map(SourceFiles::read)
        .containsExactly("retouched");
  }
}
