package sketchbook.vector;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import processing.core.PSurface;
import processing.core.PSurfaceNone;
import sketchbook.canvas.java2d.Java2DCanvas;
import sketchbook.picture.Drawing;
import sketchbook.picture.Page;
import sketchbook.picture.VectorPage;
import sketchbook.recipe.Size;
import sketchbook.runtime.SketchHost;
import sketchbook.runtime.SketchState;

/**
 * What a sketch gets from beginRecord(), createGraphics() or size() when it names PDF or SVG. It
 * keeps shapes as the stage does, and writes them with the same writers.
 */
public abstract class VectorGraphics extends Java2DCanvas {
  private final List<VectorPage> pages = new ArrayList<>();
  private OutputStream output;
  private boolean disposed;

  @SuppressWarnings("this-escape")
  protected VectorGraphics() {
    startRecordingShapes();
  }

  /** Writes one page or more. */
  protected abstract void write(List<VectorPage> finished, OutputStream out) throws IOException;

  /** Sends the file to a stream, in place of a path. */
  public void setOutput(OutputStream stream) {
    output = stream;
  }

  @Override
  public void setSize(int width, int height) {
    recordOnly(new Size(width, height));
  }

  @Override
  public boolean displayable() {
    return false;
  }

  @Override
  public PSurface createSurface() {
    surface = new PSurfaceNone(this);
    return surface;
  }

  /** Text is always written as shapes. */
  @Override
  protected boolean textModeCheck(int mode) {
    return true;
  }

  @Override
  public void endDraw() {
    g2.dispose();
  }

  /** Ends a page, and starts an empty one. */
  protected final void endPage() {
    pages.add(pageOf(shapes()));
    int kept = backgroundColor;
    backgroundColor = 0xFFFFFFFF;
    backgroundImpl();
    backgroundColor = kept;
    startRecordingShapes();
  }

  private VectorPage pageOf(Drawing drawing) {
    Size size = new Size(width, height);
    return new VectorPage(SeamUnderlay.beneath(drawing, size), Page.scaled(size, 1), false);
  }

  /** Writes what has been drawn, unless the run has no need of it. */
  protected final void writeFile() {
    Optional<SketchHost> host = SketchState.hostOf(parent);
    if (disposed || output == null && path == null) {
      return;
    } else if (output == null && host.isPresent() && !host.get().files().savesPictures()) {
      host.get().files().skip(Path.of(parent.sketchPath(parent.insertFrame(path))));
      return;
    }
    List<VectorPage> finished = new ArrayList<>(pages);
    Drawing last = shapes();
    if (finished.isEmpty() || !last.shapes().isEmpty() || last.background() != null) {
      finished.add(pageOf(last));
    }
    String file = output == null ? parent.savePath(parent.insertFrame(path)) : "Its file";
    finished.stream()
        .flatMap(page -> page.drawing().rasterOnly().note(new File(file).getName()).stream())
        .forEach(
            note ->
                host.ifPresentOrElse(stage -> stage.note(note), () -> System.err.println(note)));
    try (OutputStream out =
        new BufferedOutputStream(output != null ? output : Files.newOutputStream(Path.of(file)))) {
      write(finished, out);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
  }

  @Override
  public void dispose() {
    writeFile();
    disposed = true;
  }
}
