package sketchbook.ffmpeg;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.stream.Stream;
import sketchbook.support.Cache;
import sketchbook.support.Folders;

/** Finds ffmpeg: the one that SKETCHBOOK_FFMPEG names, the bundled one, or one on the PATH. */
final class FfmpegBinary {
  /** How the bundled one's name starts in the cache. */
  static final String UNPACKED = "jave-3.5.0-";

  private static final String FOLDER = "/ws/schild/jave/nativebin/";

  private FfmpegBinary() {}

  static String find() throws IOException {
    String chosen = System.getenv("SKETCHBOOK_FFMPEG");
    if (chosen != null && !chosen.isBlank()) {
      return chosen;
    }
    String system = System.getProperty("os.name");
    // A Mac that has built with one kind of Java, and runs the other, can run either ffmpeg.
    String name =
        Stream.of(System.getProperty("os.arch"), "x86_64", "aarch64")
            .limit(system.startsWith("Mac") ? 3 : 1)
            .map(processor -> bundledName(system, processor))
            .filter(each -> Ffmpeg.class.getResource(FOLDER + each) != null)
            .findFirst()
            .orElse(null);
    if (name == null) {
      return installed(system);
    }
    return Cache.made(
            UNPACKED + name,
            draft -> {
              try (InputStream in = Ffmpeg.class.getResourceAsStream(FOLDER + name)) {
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
