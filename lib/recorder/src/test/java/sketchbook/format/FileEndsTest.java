package sketchbook.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sketchbook.ffmpeg.Ffmpeg;

/** The files are not ours, so their ends are those of the format and not of our writers. */
class FileEndsTest {
  @TempDir Path home;

  private void assertWholeUntilItIsCut(Path file) throws IOException {
    assertThat(FileEnds.isWhole(file)).isTrue();
    byte[] whole = Files.readAllBytes(file);
    for (int length : new int[] {whole.length - 2, whole.length / 2, 9, 0}) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThat(FileEnds.isWhole(file)).as("%d of %d bytes", length, whole.length).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.png, testsrc=s=32x32 -frames:v 1",
    "a.jpg, testsrc=s=32x32 -frames:v 1",
    "a.gif, testsrc=s=32x32:d=0.2",
    "a.webm, testsrc=s=32x32:d=0.2",
    "a.mp4, testsrc=s=32x32:d=0.2 -movflags faststart",
    "a.mov, testsrc=s=32x32:d=0.2 -movflags faststart",
    "a.wav, sine=d=0.1"
  })
  void aPictureAVideoOrASoundIsWholeUntilItIsCut(String name, String source) throws IOException {
    new Ffmpeg(Ffmpeg.arguments("-f lavfi -i " + source, home.resolve(name))).finish();
    assertWholeUntilItIsCut(home.resolve(name));
  }

  @ParameterizedTest
  @CsvSource({"a.svg, </svg>", "a.pdf, %%EOF"})
  void soIsAPageWhateverSpaceFollowsItsEnd(String name, String end) throws IOException {
    assertWholeUntilItIsCut(
        Files.writeString(home.resolve(name), "shapes ".repeat(20) + end + "\n"));
  }

  @Test
  void aFileThatIsMissingIsNotWhole() {
    assertThat(FileEnds.isWhole(home.resolve("a.png"))).isFalse();
  }
}
