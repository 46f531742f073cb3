package sketchbook.source.libraries;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import processing.core.PApplet;
import processing.core.PConstants;
import sketchbook.source.text.SourceFiles;
import sketchbook.support.Folders;
import sketchbook.support.Names;

/** Where Processing keeps libraries on this machine. Each folder holds a libraries/. */
final class ProcessingFolders {
  private static final String PREFERENCES = "org/processing/app";

  /** Where modes/ lies below an installation: up to 4.3, and from 4.4 on, on each system. */
  private static final List<String> RESOURCES =
      List.of("", "Contents/Java", "app/resources", "lib/app/resources", "Contents/app/resources");

  private ProcessingFolders() {}

  private static Path home() {
    return Path.of(System.getProperty("user.home"));
  }

  /**
   * Where Processing's preferences say the sketchbook is, and where each system has it by default.
   */
  static Stream<Path> sketchbooks() {
    Path home = home();
    return Stream.concat(
        Stream.of(
                Folders.named("XDG_CONFIG_HOME", ".config").resolve("processing"),
                home.resolve("snap/processing/common/processing"),
                home.resolve("Library/Processing"),
                Folders.named("APPDATA", "").resolve("Processing"))
            .flatMap(
                folder ->
                    SourceFiles.setting(folder.resolve("preferences.txt"), "sketchbook.path.four")
                        .stream())
            .map(home::resolve),
        Stream.of(home.resolve("sketchbook"), home.resolve("Documents/Processing")));
  }

  /** The Java mode of each installed Processing, which has the libraries that come with it. */
  static Stream<Path> javaModes() {
    Stream<Path> aroundPrograms =
        Stream.concat(
                Folders.onPath("processing", "Processing", "processing.exe", "processing-java"),
                registered())
            .flatMap(ProcessingFolders::real)
            .flatMap(
                program ->
                    Stream.iterate(program.getParent(), Objects::nonNull, Path::getParent)
                        .limit(3));
    Stream<Path> usualPlaces =
        Stream.of(
                home(),
                home().resolve("Applications"),
                Path.of("/Applications"),
                Path.of("/opt"),
                Path.of("/snap/processing/current/opt"),
                Folders.named("ProgramFiles", ""))
            .flatMap(folder -> SourceFiles.entries(folder).stream())
            .filter(entry -> Names.key(entry.getFileName().toString()).startsWith("processing"));
    return Stream.concat(aroundPrograms, usualPlaces)
        .flatMap(top -> RESOURCES.stream().map(below -> top.resolve(below).resolve("modes/java")))
        .filter(Files::isDirectory);
  }

  /** From 4.4 on, Processing lists each copy of itself that has been run, as PATH^VERSION. */
  private static Stream<File> registered() {
    // On Linux, merely asking for Java's preferences would create their folder and log that.
    if (PApplet.platform == PConstants.LINUX
        && !Files.isDirectory(home().resolve(".java/.userPrefs/" + PREFERENCES))) {
      return Stream.empty();
    }
    try {
      return !Preferences.userRoot().nodeExists(PREFERENCES)
          ? Stream.empty()
          : Stream.of(
                  Preferences.userRoot().node(PREFERENCES).get("installLocations", "").split(","))
              .map(entry -> new File(entry.replaceFirst("\\^[^^]*$", "")));
    } catch (BackingStoreException unreadable) {
      return Stream.empty();
    }
  }

  private static Stream<Path> real(File program) {
    try {
      return program.isFile() ? Stream.of(program.toPath().toRealPath()) : Stream.empty();
    } catch (IOException gone) {
      return Stream.empty();
    }
  }
}
