package sketchbook.export.png;

import java.nio.file.Path;
import java.util.Optional;
import sketchbook.export.ClipSettings;
import sketchbook.export.Destination;
import sketchbook.export.FrameWriter;
import sketchbook.stage.Picture;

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
    Destination destination = settings.destination();
    destination.write(
        destination.frame(number), out -> png.write(picture, settings.recipe().apply(number), out));
    wroteAny = true;
  }

  @Override
  public void finish() {}

  @Override
  public Optional<Path> abandon() {
    return Optional.of(settings.destination().path()).filter(path -> wroteAny);
  }
}
