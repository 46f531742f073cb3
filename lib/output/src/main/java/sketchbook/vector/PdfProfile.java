package sketchbook.vector;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Says that a PDF's colours are sRGB. */
final class PdfProfile {
  private PdfProfile() {}

  /** Makes all the RGB of a finished document sRGB. */
  static void tagAsSrgb(PDDocument document) throws IOException {
    COSStream profile = document.getDocument().createCOSStream();
    profile.setInt(COSName.N, 3);
    try (OutputStream out = profile.createOutputStream(COSName.FLATE_DECODE)) {
      out.write(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
    }
    COSDictionary spaces = new COSDictionary();
    spaces.setItem(COSName.DEFAULT_RGB, new COSArray(List.of(COSName.ICCBASED, profile)));
    document.getPages().forEach(page -> tag(page.getCOSObject(), spaces));
  }

  /** A page and each group in it have resources of their own. */
  private static void tag(COSDictionary content, COSDictionary spaces) {
    if (content.getDictionaryObject(COSName.RESOURCES) instanceof COSDictionary resources) {
      resources.setItem(COSName.COLORSPACE, spaces);
      COSDictionary drawn = resources.getCOSDictionary(COSName.XOBJECT);
      for (COSBase each : drawn == null ? List.<COSBase>of() : drawn.getValues()) {
        tag((COSDictionary) each, spaces);
      }
    }
  }
}
