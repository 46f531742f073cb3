package sketchbook.ffmpeg;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import sketchbook.support.Cache;
import sketchbook.support.Folders;

/** Finds ffmpeg: the one that SKETCHBOOK_FFMPEG names, the bundled one, or one on the PATH. */
final class FfmpegBinary {
  /** How the bundled one's name starts in the cache. */
  static final String UNPACKED = "jave-3.5.0-";

  private FfmpegBinary() {}

  static String find() throws IOException {
    String chosen = System.getenv("SKETCHBOOK_FFMPEG");
    if (chosen != null && !chosen.isBlank()) {
      return chosen;
    }
    String system = System.getProperty("os.name");
    String name = bundledName(system, System.getProperty("os.arch"));
    URL bundled = Ffmpeg.class.getResource("/ws/schild/jave/nativebin/" + name);
    if (bundled == null) {
      return installed(system);
    }
    return Cache.made(
            UNPACKED + name,
            draft -> {
              try (InputStream in = bundled.openStream()) {
                Files.copy(in, draft);
              }
              draft.toFile().setExecutable(true);
            })
        .toString();
  }

  /** Windows on ARM has no build of its own, and runs the one for x86-64. */
  static String bundledName(String system, String processor) {
    return system.startsWith("Windows")
        ? "ffmpeg-amd64.exe"
        : "ffmpeg-" + processor + (system.startsWith("Mac") ? "-osx" : "");
  }

  private static String installed(String system) throws IOException {
    String cure = ". Install one on the PATH, or set SKETCHBOOK_FFMPEG to its path";
    return Folders.onPath("ffmpeg", "ffmpeg.exe")
        .findFirst()
        .orElseThrow(() -> new IOException("this build has no ffmpeg for " + system + cure))
        .toString();
  }
}
