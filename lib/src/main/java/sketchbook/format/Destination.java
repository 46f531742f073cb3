package sketchbook.format;

import java.nio.file.Files;
import java.nio.file.Path;
import sketchbook.BadInputException;
import sketchbook.format.encoding.OutputFile;

/** Where an export goes, and the format that its name asks for. */
public final class Destination extends OutputFile {
  private final Format format;

  /** For a sequence, {@code path} has ## or more where the frame's number goes. */
  public Destination(Path path, Existing existing) {
    super(path, existing, !Format.of(path).isVector() && !Format.of(path).isVideo());
    format = Format.of(path);
  }

  public Format format() {
    return format;
  }

  /** Whether this takes many frames. */
  public boolean isClip() {
    return isSequence() || format.isVideo();
  }

  /** Fails now for what would otherwise fail after the drawing. */
  public void check(boolean transparent) {
    String name = path().getFileName().toString();
    if (transparent && !format().keepsAlpha()) {
      throw new BadInputException(
          format() + " has no alpha, so it cannot be transparent. Use PNG, WebM, MOV or GIF.");
    }
    if (existing() == Existing.RESUME && !isSequence()) {
      throw new BadInputException(
          "--resume finishes a PNG sequence, such as frames/f-####.png, and " + name + " is none.");
    }
    if (format().isVector() && name.contains("##")) {
      throw new BadInputException(
          "Only PNG makes a sequence. " + format() + " holds one frame: choose it with --frame.");
    }
    if (Files.isDirectory(path())) {
      throw new BadInputException(path() + " is a folder. Name a file.");
    }
    if (!isSequence()) {
      checkFree(path());
    }
  }
}
