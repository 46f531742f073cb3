package processing.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import processing.core.PFont;
import sketchbook.picture.VectorPage;
import sketchbook.vector.Pdf;
import sketchbook.vector.VectorGraphics;

/** The renderer named {@code PDF}. Frames pile up on a page, and dispose() writes the file. */
public class PGraphicsPDF extends VectorGraphics {
  /** Processing makes one for beginRecord(), createGraphics() or size(). */
  public PGraphicsPDF() {}

  /** The fonts that can be used. Text is written as shapes, so that is all of them. */
  public static String[] listFonts() {
    return PFont.list();
  }

  /** Starts another page. */
  public void nextPage() {
    endPage();
  }

  @Override
  protected void write(List<VectorPage> pages, OutputStream out) throws IOException {
    new Pdf().write(pages, "", out);
  }
}
