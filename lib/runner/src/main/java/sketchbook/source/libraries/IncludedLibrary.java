package sketchbook.source.libraries;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sketchbook.source.text.JavaText;

/** The libraries that come with Processing itself, and that Sketchbook does not have built in. */
public enum IncludedLibrary {
  DXF("RawDXF"),
  SERIAL("Serial"),
  NET("Client|Server"),
  IO("GPIO|I2C|LED|PWM|SPI|SoftwareServo");

  /** A pattern for the names of its public classes. */
  private final String classes;

  IncludedLibrary(String classes) {
    this.classes = classes;
  }

  /** The one that has a package or a class. */
  public static Optional<IncludedLibrary> having(String name) {
    return Stream.of(values())
        .filter(library -> (name + ".").startsWith("processing." + library.folder() + "."))
        .findFirst();
  }

  String folder() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Takes its imports out of a sketch that names none of its classes. Every line stays where it
   * was.
   */
  public void dropUnusedImports(Map<Path, String> files) {
    Pattern imports = Pattern.compile("\\bimport\\s+processing\\." + folder() + "\\.[\\w*]+\\s*;");
    String code =
        JavaText.codeOnly(imports.matcher(String.join("\n", files.values())).replaceAll(""));
    if (Stream.of(classes.split("\\|"))
        .noneMatch(
            name ->
                Pattern.compile("\\b" + name + "\\b").matcher(code).find()
                    && !JavaText.declaresAny(code, name))) {
      files.replaceAll(
          (file, text) ->
              imports.matcher(text).replaceAll(found -> found.group().replaceAll("[^\\n]", "")));
    }
  }
}
