package sketchbook.stage;

import java.nio.file.Path;
import java.util.function.Supplier;
import processing.core.PApplet;
import sketchbook.canvas.CanvasOptions;
import sketchbook.canvas.Renderer;
import sketchbook.picture.Picture;
import sketchbook.picture.Resampling;
import sketchbook.recipe.Size;

/** What the renderer of a run asks of it. */
final class CanvasClient implements Renderer.Client {
  private final SketchRun run;
  private final Composition composition;
  private final CanvasOptions options;
  private final SketchSize sketchSize;
  private final SavedPictures pictures = new SavedPictures();

  /** Null unless the sketch has just been stopped for more than {@link #sketchSize}. */
  private SketchSize needed;

  CanvasClient(
      SketchRun run, Composition composition, CanvasOptions options, SketchSize sketchSize) {
    this.run = run;
    this.composition = composition;
    this.options = options;
    this.sketchSize = sketchSize;
  }

  /** Ends the run if the sketch has been stopped, even if it caught what was thrown at it. */
  void restartIfNeeded() {
    SketchSize where = needed;
    needed = null;
    if (where != null) {
      throw new SketchSize.Needed(where);
    }
  }

  @Override
  public PApplet sketch() {
    return run.sketch();
  }

  @Override
  public CanvasOptions options() {
    return options;
  }

  @Override
  public boolean usesGraphics2D() {
    return composition.program().traits().usesGraphics2D();
  }

  @Override
  public boolean repaints() {
    return run.state.declared().isStateless()
        && (run.lastDrawn() > 1
            || composition.timing().isBlurred()
            || composition.timing().isRetimed());
  }

  @Override
  public void needSketchSize(String enlargedBy) {
    if (!isAtSketchSize() || enlargedBy != null && !isEnlarged()) {
      needed = sketchSize.and(true, enlargedBy);
      throw new SketchSize.Stop();
    }
  }

  @Override
  public boolean isAtSketchSize() {
    return sketchSize.canvas() || run.placement().isAtSketchSize(sketch().pixelDensity);
  }

  @Override
  public void needSketchSizeBuffers(String enlargedBy) {
    needed = sketchSize.and(false, enlargedBy);
    throw new SketchSize.Stop();
  }

  void needSavedPictures() {
    needed = sketchSize.andSavedPictures();
    throw new SketchSize.Stop();
  }

  @Override
  public boolean hasSketchSizeBuffers() {
    return sketchSize.buffers();
  }

  @Override
  public boolean isEnlarged() {
    return sketchSize.enlargedBy() != null;
  }

  @Override
  public boolean isPlot() {
    return options.traced() && composition.options().isPlot();
  }

  @Override
  public boolean hasPenText() {
    return isPlot() && composition.options().penText();
  }

  @Override
  public void save(Supplier<Picture> picture, boolean isCanvas, boolean alpha, String file) {
    if (!run.host.files().savesPictures()) {
      run.host.files().skip(Path.of(sketch().sketchPath(file)));
      return;
    }
    Picture saved = picture.get();
    // The size of the studio's window, or of a thumbnail, must not show in a file.
    boolean isOutput = !options.preview() && run.host.files().isInPlace();
    Size size = isCanvas && !isOutput ? run.placement().canvas().units() : saved.size();
    pictures.write(Resampling.resized(saved, size), alpha, Path.of(sketch().savePath(file)));
  }
}
