package processing.svg;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import sketchbook.picture.VectorPage;
import sketchbook.vector.Svg;
import sketchbook.vector.VectorGraphics;

/** The renderer named {@code SVG}. A name with #### in it gets a file for each frame. */
public class PGraphicsSVG extends VectorGraphics {
  /** Processing makes one for beginRecord(), createGraphics() or size(). */
  public PGraphicsSVG() {}

  @Override
  public void endDraw() {
    super.endDraw();
    // What is drawn on in every frame waits for dispose(), or its file would be written each time.
    if (isNumbered() || !primaryGraphics && parent.recorder != this && path != null) {
      writeFile();
    }
  }

  @Override
  public void dispose() {
    if (!isNumbered()) {
      super.dispose();
    }
  }

  private boolean isNumbered() {
    return path != null && new File(path).getName().contains("##");
  }

  @Override
  protected void write(List<VectorPage> pages, OutputStream out) throws IOException {
    new Svg().write(pages.get(0), "", out);
  }
}
