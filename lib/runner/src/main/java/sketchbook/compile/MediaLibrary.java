package sketchbook.compile;

import java.lang.reflect.Member;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The libraries that play on the wall clock, and that Sketchbook has stand-ins for. */
public enum MediaLibrary {
  MINIM("Minim", "ddf/minim/", "Minim", "Minim\\.(getLineIn|getInputStream)"),
  SOUND("processing.sound", "processing/sound/", "SoundFile", "AudioIn\\..*"),
  VIDEO("processing.video", "processing/video/", "Movie", "Capture\\..*"),
  VIDEO_EXPORT("VideoExport", "com/hamoid/", "VideoExport", "");

  final String title;
  private final String folder;
  private final String mainClass;

  /** The members by which a sketch opens a microphone or a camera. */
  final Pattern device;

  MediaLibrary(String title, String folder, String mainClass, String device) {
    this.title = title;
    this.folder = folder;
    this.mainClass = mainClass;
    this.device = Pattern.compile(folder + device);
  }

  /** The library of a class or a member, by the JVM's name. */
  static Optional<MediaLibrary> having(String name) {
    for (MediaLibrary library : values()) {
      if (name.startsWith(library.folder)) {
        return Optional.of(library);
      }
    }
    return Optional.empty();
  }

  /** Whether a sketch's libraries have a copy of their own. */
  boolean isInstalled(ClassLoader libraries) {
    String entry = folder + mainClass + ".class";
    return !String.valueOf(libraries.getResource(entry))
        .equals(String.valueOf(MediaLibrary.class.getClassLoader().getResource(entry)));
  }

  /** The first class or member of this library that a class names, and that the stand-in lacks. */
  Optional<String> lacking(ClassInfo user) {
    return Stream.concat(user.uses().stream().sorted(), user.members().stream().sorted())
        .filter(name -> name.startsWith(folder) && !standInHas(name.split("\\.")))
        .findFirst()
        .map(name -> name.substring(name.lastIndexOf('/') + 1));
  }

  private static boolean standInHas(String[] classAndMember) {
    try {
      Class<?> type =
          Class.forName(
              classAndMember[0].replace('/', '.'), false, MediaLibrary.class.getClassLoader());
      return classAndMember.length == 1
          || classAndMember[1].equals("<init>")
          || Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
              .flatMap(
                  each ->
                      Stream.<Member>concat(
                          Stream.of(each.getDeclaredMethods()),
                          Stream.of(each.getDeclaredFields())))
              .anyMatch(member -> member.getName().equals(classAndMember[1]))
          || Stream.of(type.getMethods())
              .anyMatch(method -> method.getName().equals(classAndMember[1]));
    } catch (ClassNotFoundException | LinkageError missing) {
      return false;
    }
  }
}
