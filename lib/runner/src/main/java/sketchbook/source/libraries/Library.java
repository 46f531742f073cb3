package sketchbook.source.libraries;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.source.text.SourceFiles;

/**
 * A folder of jars and native code, read by Processing's rules: a library's library/, or a sketch's
 * code/.
 *
 * @param platform the system and processor as Processing names them, such as windows-amd64
 */
public record Library(Path folder, String platform) {
  /** The folders' names before Processing 4. */
  private static final Map<String, String> OLDER_FOLDERS =
      Map.of(
          "macos-x86_64",
          "macosx",
          "windows-amd64",
          "windows64",
          "linux-amd64",
          "linux64",
          "linux-arm",
          "linux-armv6hf",
          "linux-aarch64",
          "linux-arm64");

  /** For this machine. */
  public Library(Path folder) {
    this(folder, PConstants.platformNames[PApplet.platform] + "-" + System.getProperty("os.arch"));
  }

  private Optional<Path> platformFolder() {
    return Stream.of(platform, OLDER_FOLDERS.getOrDefault(platform, platform))
        .map(folder::resolve)
        .filter(Files::isDirectory)
        .findFirst();
  }

  /** The .jar and .zip files in the folder, then in the platform's, then in that one's modules/. */
  public List<Path> jars() {
    return Stream.concat(
            Stream.of(folder),
            platformFolder().stream().flatMap(own -> Stream.of(own, own.resolve("modules"))))
        .flatMap(each -> SourceFiles.in(each, 1, "").stream())
        .filter(file -> SourceFiles.ends(file, ".jar") || SourceFiles.ends(file, ".zip"))
        .toList();
  }

  /** The file that System.loadLibrary() means by a name. */
  Optional<Path> nativeCode(String name) {
    List<String> files =
        platform.startsWith("windows")
            ? List.of(name + ".dll")
            : platform.startsWith("macos")
                ? List.of("lib" + name + ".dylib", "lib" + name + ".jnilib")
                : List.of("lib" + name + ".so");
    return Stream.concat(platformFolder().stream(), Stream.of(folder))
        .flatMap(each -> files.stream().map(each::resolve))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** All its files, those for other platforms too. */
  public List<Path> files() {
    return SourceFiles.in(folder, Integer.MAX_VALUE, "");
  }
}
