package sketchbook.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FfmpegBinaryTest {
  @Test
  void windowsOnArmRunsTheBuildThatThereIs() {
    assertThat(FfmpegBinary.bundledName("Windows 11", "aarch64"))
        .isEqualTo(FfmpegBinary.bundledName("Windows 11", "amd64"))
        .isEqualTo("ffmpeg-amd64.exe");
  }
}
