package sketchbook.canvas;

import java.util.function.Consumer;
import sketchbook.picture.RasterOnly;

/**
 * How a run is drawn.
 *
 * @param traced whether its shapes are kept, for vector output
 * @param preview whether a person is watching, who gets the sketch's widgets and dialogs
 * @param notes hears of what the user should know, perhaps many times over
 * @param flattenFrom the {@link RasterOnly#count} from which a traced canvas keeps its pixels as an
 *     image
 */
public record CanvasOptions(
    boolean transparent,
    boolean traced,
    boolean preview,
    Consumer<String> notes,
    long flattenFrom) {
  public static final CanvasOptions PLAIN = new CanvasOptions(false, false, false, note -> {});
  public static final CanvasOptions TRACED = new CanvasOptions(false, true, false, note -> {});

  public CanvasOptions(
      boolean transparent, boolean traced, boolean preview, Consumer<String> notes) {

    this(transparent, traced, preview, notes, Long.MAX_VALUE);
  }
}
