package sketchbook.stage;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import processing.core.PApplet;
import processing.core.PGraphics;
import processing.core.PImage;
import processing.core.PSurface;
import sketchbook.canvas.CanvasOptions;
import sketchbook.files.RunFiles;
import sketchbook.runtime.SketchHost;

/** Answers what the sketch of one run asks of its stage, and holds what the sketch has opened. */
final class RunHost implements SketchHost {
  private final SketchRun run;
  private final Composition composition;
  private final CanvasOptions options;
  private final RunPurpose purpose;
  private final RunFiles files;
  private final OpenStreams streams = new OpenStreams();
  private StageSurface surface;
  private Consumer<Runnable> inLastFrame;
  private int widgetDepth;
  private StageFilm.Ending filmEnding = StageFilm.Ending.FINISHED;

  RunHost(
      SketchRun run,
      Composition composition,
      CanvasOptions options,
      RunPurpose purpose,
      RunFiles files) {
    this.run = run;
    this.composition = composition;
    this.options = options;
    this.purpose = purpose;
    this.files = files;
  }

  StageSurface surface() {
    return surface;
  }

  /** Runs event handlers on the canvas as the last draw() left it. */
  void inLastFrame(Runnable handlers) {
    inLastFrame.accept(handlers);
  }

  StageFilm.Ending filmEnding() {
    return filmEnding;
  }

  /** Says that the run is about to end, and not at the user's wish. It writes no new files. */
  void cutShort(StageFilm.Ending ending) {
    filmEnding = ending;
    files.setInPlace(false);
  }

  void close() {
    try {
      streams.closeAll();
    } finally {
      files.close();
    }
  }

  @Override
  public PImage adopt(PImage image) {
    return run.renderer() == null ? image : run.renderer().adopt(image);
  }

  @Override
  public Path folder() {
    return composition.source().folder();
  }

  @Override
  public Optional<Object> chosen(String variable) {
    return composition.chosen(variable);
  }

  @Override
  public PSurface surface(PApplet made) {
    surface = new StageSurface(made, composition.program(), this, run::resize);
    return surface;
  }

  @Override
  public Optional<PGraphics> buffer(String name) {
    return run.renderer() == null ? Optional.empty() : run.renderer().buffer(name);
  }

  @Override
  public void read(String field) {
    purpose.read(field, run.frame());
  }

  @Override
  public void afterDraw() {
    inLastFrame = run.renderer().keepForHandlers();
  }

  @Override
  public void layer(String name) {
    if (run.renderer() != null) {
      run.renderer().layer(name);
    }
  }

  @Override
  public void widgets(boolean drawing) {
    widgetDepth += drawing ? 1 : -1;
    run.renderer().discardDrawing(widgetDepth > 0 && !options.preview());
  }

  @Override
  public Optional<Path> camera() {
    return Optional.ofNullable(composition.options().camera());
  }

  @Override
  public boolean isPreview() {
    return options.preview();
  }

  @Override
  public RunFiles files() {
    return files;
  }

  @Override
  public void closeAtEnd(Closeable stream) {
    streams.add(stream);
  }

  @Override
  public void atEnd(Runnable work) {
    streams.atEnd(work);
  }

  @Override
  public void waiting() {
    surface.waiting();
  }

  @Override
  public void note(String note) {
    options.notes().accept(note);
  }
}
