package sketchbook.format.png;

import java.nio.file.Path;
import java.util.Optional;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.format.encoding.FrameWriter;
import sketchbook.format.encoding.OutputFile;
import sketchbook.picture.Picture;

/** A PNG file for each frame. */
final class PngSequence implements FrameWriter {
  private final ClipSettings settings;
  private final PngEncoder png;
  private volatile boolean wroteAny;

  PngSequence(ClipSettings settings) {
    this.settings = settings;
    png = new PngEncoder(settings.size(), settings.options().isTransparent(), settings.dpi());
  }

  @Override
  public void write(Picture picture, int number) {
    OutputFile destination = settings.file();
    destination.write(
        destination.frame(number), out -> png.write(picture, settings.recipe().apply(number), out));
    wroteAny = true;
  }

  @Override
  public void finish() {}

  @Override
  public Optional<Path> abandon() {
    return Optional.of(settings.file().path()).filter(path -> wroteAny);
  }
}
