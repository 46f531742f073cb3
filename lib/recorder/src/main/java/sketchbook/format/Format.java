package sketchbook.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.format.encoding.Encoding;
import sketchbook.format.jpeg.Jpeg;
import sketchbook.format.png.Png;
import sketchbook.format.video.Codec;
import sketchbook.format.video.Gif;
import sketchbook.format.video.Wav;
import sketchbook.recipe.Size;
import sketchbook.support.Names;

/** The table of the files that can be written. Each has its name as its extension. */
public enum Format {
  PNG(new Png()),
  JPG(new Jpeg(), ".jpeg"),
  SVG(null),
  PDF(null),
  MP4(Codec.H264),
  WEBM(Codec.VP9),
  MOV(Codec.PRORES),
  GIF(new Gif()),
  WAV(new Wav());

  /** Null for the formats of shapes, whose writers the recorder does not have. */
  private final Encoding.Pixels pixels;

  private final List<String> extensions;

  Format(Encoding.Pixels pixels, String... otherExtensions) {
    this.pixels = pixels;
    extensions = Stream.concat(Stream.of(extension()), Stream.of(otherExtensions)).toList();
  }

  /** The format that a file's extension asks for, in any letter case. */
  public static Format of(Path file) {
    String name = Objects.toString(file.getFileName(), "");
    for (Format format : values()) {
      if (format.extensions.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
        return format;
      }
    }
    throw new BadInputException(
        "The extension of "
            + Names.quoted(name)
            + " names no format. Use one of "
            + Stream.of(values()).map(Format::extension).collect(Collectors.joining(", "))
            + ".");
  }

  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  public boolean isVector() {
    return pixels == null;
  }

  public boolean isVideo() {
    return pixels != null && pixels.isVideo();
  }

  /** Whether it has pixels, and one picture in a file. */
  public boolean isStill() {
    return pixels instanceof Encoding.Stills;
  }

  public Encoding encoding() {
    return isVector() ? vectors() : pixels;
  }

  public Encoding.Pixels pixels() {
    return pixels;
  }

  public Encoding.Stills stills() {
    return (Encoding.Stills) pixels;
  }

  /** The output module provides these as services, each in a class of the format's name. */
  public Encoding.Vectors vectors() {
    return ServiceLoader.load(Encoding.Vectors.class, Format.class.getClassLoader()).stream()
        .filter(writer -> writer.type().getSimpleName().equalsIgnoreCase(name()))
        .findFirst()
        .orElseThrow()
        .get();
  }

  /** Refuses a size that this format cannot have. */
  public void check(Size size) {
    if (Math.max(size.checked().width(), size.height()) > pixels().maxSide()) {
      throw new BadInputException(
          "A size of "
              + size
              + " is over the limit for "
              + this
              + ", "
              + pixels().maxSide()
              + " pixels a side.");
    }
  }
}
