package sketchbook.vector;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDFormContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import sketchbook.picture.Blend;

/** PDF's means of transparency: groups, soft masks and blend modes. */
final class PdfGroups {
  interface Content {
    void draw(PDFormContentStream out) throws IOException;
  }

  private PdfGroups() {}

  /** Makes a page or a form mix its colours in RGB, and not in the inks of whatever prints it. */
  static COSDictionary inRgb() {
    COSDictionary group = new COSDictionary();
    group.setItem(COSName.S, COSName.TRANSPARENCY);
    group.setItem(COSName.CS, COSName.DEVICERGB);
    return group;
  }

  /** An isolated transparency group: its content blends only with itself. */
  static PDFormXObject of(PDDocument document, Rectangle2D box, Content content)
      throws IOException {
    PDFormXObject form = new PDFormXObject(document);
    form.setResources(new PDResources());
    form.setBBox(
        new PDRectangle(
            (float) box.getX(),
            (float) box.getY(),
            (float) box.getWidth(),
            (float) box.getHeight()));
    COSDictionary group = inRgb();
    group.setBoolean(COSName.I, true);
    form.getCOSObject().setItem(COSName.GROUP, group);
    try (PDFormContentStream out = new PDFormContentStream(form)) {
      content.draw(out);
    }
    return form;
  }

  /** A soft mask: later paint is opaque where the content is white, and clear where black. */
  static PDExtendedGraphicsState mask(PDDocument document, Rectangle2D box, Content content)
      throws IOException {
    COSDictionary mask = new COSDictionary();
    mask.setItem(COSName.S, COSName.LUMINOSITY);
    mask.setItem(COSName.G, of(document, box, content));
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.getCOSObject().setItem(COSName.SMASK, mask);
    return state;
  }

  static PDExtendedGraphicsState blending(Blend blend) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.getCOSObject().setName(COSName.BM, blend.inPdf());
    return state;
  }
}
