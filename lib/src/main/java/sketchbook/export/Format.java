package sketchbook.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import sketchbook.BadInputException;
import sketchbook.Internal;
import sketchbook.recipe.Names;

/** The kinds of file that can be written. Each has its name as its extension. */
@Internal
public enum Format {
  PNG,
  SVG,
  PDF,
  MP4,
  WEBM,
  MOV,
  GIF;

  /** The format that a file's extension asks for, in any letter case. */
  public static Format of(Path file) {
    String name = Objects.toString(file.getFileName(), "");
    for (Format format : values()) {
      if (name.toLowerCase(Locale.ROOT).endsWith(format.extension())) {
        return format;
      }
    }
    throw new BadInputException(
        "The extension of "
            + Names.quoted(name)
            + " names no format. Use .png, .svg, .pdf, .mp4, .webm, .mov or .gif.");
  }

  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  public boolean isVector() {
    return this == SVG || this == PDF;
  }

  boolean isVideo() {
    return this != PNG && !isVector();
  }

  public boolean keepsAlpha() {
    return this != MP4 && this != GIF;
  }
}
