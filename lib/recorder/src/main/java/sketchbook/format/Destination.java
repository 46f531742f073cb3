package sketchbook.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.format.encoding.OutputFile;
import sketchbook.options.FileOptions;
import sketchbook.picture.Picture;
import sketchbook.recipe.Setting;

/** Where an export goes, and the format that its name asks for. */
public final class Destination extends OutputFile {
  private final Format format;

  /** For a sequence, {@code path} has ## or more where the frame's number goes. */
  public Destination(Path path, Existing existing) {
    this(path, existing, null);
  }

  /** {@code keeper} hears of each file before it is written, and can keep what is there. */
  public Destination(Path path, Existing existing, Consumer<Path> keeper) {
    super(path, existing, Format.of(path).isStill(), keeper);
    format = Format.of(path);
  }

  public Format format() {
    return format;
  }

  /** Its file, or those of its frames, as far as they are on disk. */
  public Stream<Path> filesOnDisk() {
    return isSequence()
        ? framesOnDisk().stream().map(this::frame)
        : Stream.of(path()).filter(Files::exists);
  }

  /** Whether this takes many frames. */
  public boolean isClip() {
    return isSequence() || format.isVideo();
  }

  /** What this output has, of all that a setting may need. {@code plot} says whether it is one. */
  public Set<Setting.Feature> features(boolean plot) {
    return Stream.of(Setting.Feature.values())
        .filter(
            feature ->
                switch (feature) {
                  case ALPHA -> format.encoding().keepsAlpha();
                  case PIXELS -> !format.isVector() && format.encoding().hasPictures() && !plot;
                  case COMPRESSION -> format.encoding().hasQualities();
                  case SIZE_LIMIT -> format.encoding().takesSizeLimit();
                  case SINGLE_FRAME -> !isClip();
                  case CLIP -> isClip();
                  case PRINT -> !format.isVideo() && !plot;
                })
        .collect(Collectors.toSet());
  }

  /** Writes a still. */
  public void write(Picture picture, FileOptions options, String recipe) {
    write(
        path(),
        out -> format.stills().exportWriter(picture.size(), options).write(picture, recipe, out));
  }

  /** Fails now for what would otherwise fail after the drawing. */
  public void check() {
    String name = path().getFileName().toString();
    if (existing() == Existing.RESUME && !isSequence()) {
      throw new BadInputException(
          "--resume finishes a sequence, such as frames/f-####.png, and " + name + " is none.");
    }
    if (format().isVector() && name.contains("##")) {
      throw new BadInputException(
          format() + " makes no sequence. It holds one frame: choose that with --frame.");
    }
    if (Files.isDirectory(path())) {
      throw new BadInputException(path() + " is a folder. Name a file.");
    }
    if (!isSequence()) {
      checkFree(path());
    }
  }
}
