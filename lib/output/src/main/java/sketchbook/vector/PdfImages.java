package sketchbook.vector;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import sketchbook.picture.Bitmap;
import sketchbook.picture.Blend;
import sketchbook.picture.Picture;
import sketchbook.picture.Shading;
import sketchbook.recipe.Size;

/** The images of a PDF, each stored once however often it is drawn. */
final class PdfImages {
  private static final Rectangle UNIT = new Rectangle(1, 1);

  /** Small smoothed images are enlarged to about this many pixels a side. */
  private static final int SIDE = 128;

  private enum Channels {
    ALL,
    COLOUR,
    ALPHA
  }

  private record Stored(Bitmap bitmap, Channels channels, boolean smooth) {}

  private record Tinted(Stored image, int colour) {}

  private final PDDocument document;
  private final Map<Bitmap, Bitmap> enlarged = new HashMap<>();
  private final Map<Stored, PDImageXObject> images = new HashMap<>();
  private final Map<Tinted, PDFormXObject> tinted = new HashMap<>();
  private final Map<Stored, PDExtendedGraphicsState> masks = new HashMap<>();

  PdfImages(PDDocument document) {
    this.document = document;
  }

  /**
   * Draws in the tint's colour, but not with its alpha. {@code toPage} is from the image's pixels
   * to the page.
   */
  void draw(PDPageContentStream out, Shading.Image image, AffineTransform toPage)
      throws IOException {
    Size size = image.bitmap().picture().size();
    Bitmap bitmap =
        image.smooth() && Math.abs(toPage.getDeterminant()) > 1
            ? enlarged.computeIfAbsent(image.bitmap(), PdfImages::enlarged)
            : image.bitmap();
    out.transform(new Matrix(toPage));
    out.transform(new Matrix(size.width(), 0, 0, -size.height(), 0, size.height()));
    Stored colours = new Stored(bitmap, Channels.COLOUR, image.smooth());
    if (!image.isTinted()) {
      out.drawImage(
          stored(bitmap.isOpaque() ? colours : new Stored(bitmap, Channels.ALL, image.smooth())),
          new Matrix());
      return;
    } else if (!bitmap.isOpaque()) {
      out.setGraphicsStateParameters(mask(new Stored(bitmap, Channels.ALPHA, image.smooth())));
    }
    out.drawForm(tinted(new Tinted(colours, image.tint().getRGB() | 0xFF000000)));
  }

  /** Viewers disagree by half a pixel on how to smooth an image, which shows if it is tiny. */
  private static Bitmap enlarged(Bitmap bitmap) {
    Size size = bitmap.picture().size();
    int times = SIDE / Math.max(size.width(), size.height());
    if (times < 2) {
      return bitmap;
    }
    Picture large = new Picture(new Size(times * size.width(), times * size.height()));
    Graphics2D graphics = large.image().createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    graphics.scale(times, times);
    graphics.drawImage(bitmap.picture().image(), 0, 0, null);
    return Bitmap.of(large, !bitmap.isOpaque());
  }

  private PDExtendedGraphicsState mask(Stored alpha) throws IOException {
    if (!masks.containsKey(alpha)) {
      masks.put(
          alpha, PdfGroups.mask(document, UNIT, out -> out.drawImage(stored(alpha), new Matrix())));
    }
    return masks.get(alpha);
  }

  /** PDF has no tint, but in a group of their own a colour can multiply an image. */
  private PDFormXObject tinted(Tinted wanted) throws IOException {
    if (!tinted.containsKey(wanted)) {
      tinted.put(
          wanted,
          PdfGroups.of(
              document,
              UNIT,
              out -> {
                out.drawImage(stored(wanted.image), new Matrix());
                out.setGraphicsStateParameters(PdfGroups.blending(Blend.MULTIPLY));
                out.setNonStrokingColor(new Color(wanted.colour));
                out.addRect(0, 0, 1, 1);
                out.fill();
              }));
    }
    return tinted.get(wanted);
  }

  private PDImageXObject stored(Stored wanted) throws IOException {
    if (!images.containsKey(wanted)) {
      Picture picture = wanted.bitmap.picture();
      PDImageXObject image =
          LosslessFactory.createFromImage(
              document,
              switch (wanted.channels) {
                case ALL -> picture.image();
                case COLOUR -> picture.opaque();
                case ALPHA -> alpha(picture);
              });
      image.setInterpolate(wanted.smooth);
      if (image.getSoftMask() != null) {
        image.getSoftMask().setInterpolate(wanted.smooth);
      }
      images.put(wanted, image);
    }
    return images.get(wanted);
  }

  private static BufferedImage alpha(Picture picture) {
    BufferedImage grey =
        new BufferedImage(
            picture.size().width(), picture.size().height(), BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setRect(picture.image().getAlphaRaster());
    return grey;
  }
}
