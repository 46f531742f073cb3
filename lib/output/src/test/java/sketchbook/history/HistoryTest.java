package sketchbook.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sketchbook.support.Fingerprint;
import sketchbook.testing.Pictures;
import sketchbook.testing.Trial;
import sketchbook.testing.Workshop;

/** Exports keep their code. */
class HistoryTest {
  private Workshop workshop;
  private Trial trial;
  private Path first;

  @BeforeEach
  void export(@TempDir Path home) throws IOException {
    // The store outlives a test, so each has code of its own.
    trial =
        Trial.of(
            home,
            "// "
                + UUID.randomUUID()
                + """

                void draw() {
                  background(int(loadStrings("red.txt")[0]), int(loadStrings("tones/green.txt")[0]), blue());
                  saveStrings("out/" + frameCount + ".txt", new String[0]);
                  noLoop();
                }
                """);
    workshop = trial.workshop();
    workshop.write("trial/Blue.pde", "int blue() { return 30; }");
    workshop.write("trial/data/red.txt", "10");
    workshop.write("trial/tones/green.txt", "20");
    first = workshop.render("first.png", trial.folder());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Blue.pde", "data/red.txt", "tones/green.txt"})
  void anEditOfAnyFileGetsANoteThatNamesTheOption(String file) throws IOException {
    assertThat(workshop.tryRender(first, "--no-own-files -o", workshop.file("same.png")).err())
        .isEmpty();
    Files.writeString(trial.own(file), Files.readString(trial.own(file)).replace("0", "1"));
    assertThat(workshop.tryRender(first, "-o", workshop.file("now.png")).err())
        .contains("has changed", "--original");
    assertThat(Pictures.pixels(workshop.render("then.png", first, "--original")))
        .isEqualTo(Pictures.pixels(first));
  }

  @Test
  void aDamagedFileIsNeverUsedAndTheNextExportMendsIt() throws IOException {
    String fingerprint = new Fingerprint().add(trial.own("trial.pde")).toString();
    Files.writeString(History.file(fingerprint), "void draw() {");
    workshop.tryRender(first, "--original").assertFails(2, "trial.pde", "damaged");
    workshop.render("second.png", trial.folder());
    assertThat(Pictures.pixels(workshop.render("then.png", first, "--original")))
        .isEqualTo(Pictures.pixels(first));
  }

  @Test
  void dataOverTheLimitIsUsedWhereItLies() throws IOException {
    try (RandomAccessFile film = new RandomAccessFile(trial.own("data/film.raw").toFile(), "rw")) {
      film.setLength(OriginalFiles.MAX_BYTES + 1);
    }
    assertThat(trial.render("large.png")).contains("256 MB", "film.raw");
    assertThat(History.file(new Fingerprint().add(trial.own("data/film.raw")).toString()))
        .doesNotExist();
    Files.delete(trial.own("data/film.raw"));
    workshop
        .tryRender(workshop.file("large.png"), "--original")
        .assertFails(2, "film.raw", "too large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Blue.pde", "data/red.txt", "tones/green.txt"})
  void resumeRefusesToGoOnAfterAnEditOfAnyFile(String file) throws IOException {
    workshop.render("clip/##.png", trial.folder(), "--frames 1..2");
    Files.writeString(trial.own(file), Files.readString(trial.own(file)).replace("0", "1"));
    workshop
        .tryRender(trial.folder(), "--frames 1..4 --resume -o", workshop.file("clip/##.png"))
        .assertFails(2, "another recipe");
    assertThat(workshop.list("clip")).hasSize(2);
  }
}
