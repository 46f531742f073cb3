package sketchbook.studio.panels;

import java.awt.Color;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sketchbook.media.Sound;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.widgets.Brush;
import sketchbook.support.Threads;

/** The soundtrack's level along the timeline. It is measured off Swing's thread. */
final class Waveform {
  private static final int SLICES = 4096;
  private static final Color COLOUR = new Color(0x4A6A8C);

  /**
   * What was measured. Its length is rounded up to a power of two, so that a growing timeline is
   * seldom measured again.
   */
  private record Stretch(Sound sound, double millis) {}

  private final Runnable onReady;
  private Stretch asked;
  private CompletableFuture<double[]> levels = new CompletableFuture<>();

  Waveform(Runnable onReady) {
    this.onReady = onReady;
  }

  /** Paints into a box, mirrored about its middle, or nothing while it is not ready. */
  void paint(Brush brush, PreviewFrame shown, Rectangle box) {
    Sound sound = shown.composition().sound().orElse(null);
    if (sound == null) {
      return;
    }
    double millis = Math.max(1, shown.millisAt(shown.length()));
    Stretch stretch = new Stretch(sound, Math.scalb(2.0, Math.getExponent(millis)));
    if (!stretch.equals(asked)) {
      asked = stretch;
      double slice = stretch.millis / SLICES;
      levels =
          Threads.supply(
              "waveform",
              () ->
                  IntStream.range(0, SLICES)
                      .mapToDouble(i -> sound.level(i * slice, (i + 1) * slice))
                      .toArray());
      levels.thenRun(onReady);
    }
    if (!levels.isDone() || levels.isCompletedExceptionally()) {
      return;
    }
    double[] all = levels.join();
    double loudest = Math.max(0.01, DoubleStream.of(all).max().orElseThrow());
    double perPixel = millis / stretch.millis * SLICES / box.width;
    brush.graphics().setColor(COLOUR);
    for (int x = 0; x < box.width; x++) {
      double level =
          Arrays.stream(all, (int) (x * perPixel), Math.min(SLICES, (int) ((x + 1) * perPixel) + 1))
              .max()
              .orElse(0);
      int half = (int) Math.round(level / loudest * box.height / 2);
      brush.graphics().fillRect(box.x + x, box.y + box.height / 2 - half, 1, 2 * half);
    }
  }
}
