package sketchbook.export;

import java.nio.file.Path;
import java.util.Optional;
import sketchbook.stage.Picture;

/** A PNG file for each frame. */
final class PngSink implements Sink {
  private final Take take;
  private final Png png;
  private volatile boolean wroteAny;

  PngSink(Take take) {
    this.take = take;
    png = new Png(take.size(), take.finish().isTransparent(), take.dpi());
  }

  @Override
  public void write(Picture picture, int number) {
    Destination destination = take.destination();
    destination.write(
        destination.frame(number), out -> png.write(picture, take.recipe().apply(number), out));
    wroteAny = true;
  }

  @Override
  public void finish() {}

  @Override
  public Optional<Path> abandon() {
    return Optional.of(take.destination().path()).filter(path -> wroteAny);
  }
}
