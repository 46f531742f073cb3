package sketchbook.vector;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import sketchbook.format.encoding.Encoding;
import sketchbook.picture.VectorPage;

/** PDF, with the recipe among the document's properties. */
public final class Pdf implements Encoding.Vectors {
  @Override
  public void write(VectorPage page, String recipe, OutputStream out) throws IOException {
    write(List.of(page), recipe, out);
  }

  /** Writes a document of several pages. An empty recipe is none. */
  public void write(List<VectorPage> pages, String recipe, OutputStream out) throws IOException {
    PdfWriter.write(pages, recipe, out);
  }

  @Override
  public boolean recognises(String head) {
    return head.startsWith("%PDF");
  }

  @Override
  public Optional<String> recipe(Path file) throws IOException {
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      return Optional.ofNullable(
          document.getDocumentInformation().getCustomMetadataValue(PdfWriter.RECIPE_KEY));
    }
  }

  @Override
  public BufferedImage picture(Path file, int side) throws IOException {
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      PDRectangle sheet = document.getPage(0).getMediaBox();
      return new PDFRenderer(document)
          .renderImage(0, side / Math.max(sheet.getWidth(), sheet.getHeight()));
    }
  }
}
