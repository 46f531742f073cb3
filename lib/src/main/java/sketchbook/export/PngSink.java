package sketchbook.export;

import java.nio.file.Path;
import java.util.Optional;

/** A PNG file for each frame. The frames are independent, so every core takes one. */
final class PngSink implements Sink {
  private static final int MOST_LANES = 8;

  private final Take take;
  private final ThreadLocal<Png> encoders;
  private volatile boolean wroteAny;

  PngSink(Take take) {
    this.take = take;
    encoders =
        ThreadLocal.withInitial(
            () -> new Png(take.size(), take.finish().isTransparent(), take.dpi()));
  }

  @Override
  public int lanes() {
    return Math.min(MOST_LANES, Runtime.getRuntime().availableProcessors());
  }

  @Override
  public void write(int[] pixels, int number) {
    Destination destination = take.destination();
    destination.write(
        destination.frame(number),
        out -> encoders.get().write(pixels, take.recipe().apply(number), out));
    wroteAny = true;
  }

  @Override
  public void finish() {}

  @Override
  public Optional<Path> abandon() {
    return Optional.of(take.destination().path()).filter(path -> wroteAny);
  }
}
