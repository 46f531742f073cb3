package sketchbook.vector;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import sketchbook.picture.Blend;
import sketchbook.picture.Drawing;
import sketchbook.picture.DrawnShape;
import sketchbook.picture.Page;
import sketchbook.picture.Shading;
import sketchbook.picture.VectorPage;
import sketchbook.recipe.Paper;

/** Writes PDF, with an optional content group for each layer. */
final class PdfWriter {
  static final String RECIPE_KEY = "SketchbookRecipe";

  private final PDDocument document;
  private final PdfImages images;
  private final Map<Blend, PDExtendedGraphicsState> blends = new EnumMap<>(Blend.class);
  private final PDPageContentStream out;
  private final boolean hasBlackInk;
  private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

  private PdfWriter(
      PDDocument document, PdfImages images, PDPageContentStream out, boolean hasBlackInk) {
    this.hasBlackInk = hasBlackInk;
    this.document = document;
    this.images = images;
    this.out = out;
  }

  static void write(List<VectorPage> pages, String recipe, OutputStream stream) throws IOException {
    try (PDDocument document = new PDDocument()) {
      if (!recipe.isEmpty()) {
        document.getDocumentInformation().setCustomMetadataValue(RECIPE_KEY, recipe);
      }
      // Left alone, the ID would come from the clock, and no two renders would be the same file.
      document.setDocumentId((long) recipe.hashCode());
      document.getDocumentCatalog().setOCProperties(new PDOptionalContentProperties());
      PdfImages images = new PdfImages(document);
      for (VectorPage page : pages) {
        addPage(document, images, page);
      }
      PdfProfile.tagAsSrgb(document);
      document.save(stream);
    }
  }

  /** Adds a drawing that is in millimetres on a paper. Otherwise a pixel becomes a point. */
  private static void addPage(PDDocument document, PdfImages images, VectorPage written)
      throws IOException {
    Drawing drawing = written.drawing();
    Page page = written.page();
    boolean onPaper = written.onPaper();
    float points = (float) (onPaper ? 72 / Paper.MM_PER_INCH : 1);
    float scale = onPaper ? points : (float) page.scale();
    PDRectangle box =
        new PDRectangle((float) page.width() * points, (float) page.height() * points);
    PDPage sheet = new PDPage(box);
    float bleed = (float) written.bleed() * points;
    sheet.setTrimBox(
        new PDRectangle(bleed, bleed, box.getWidth() - 2 * bleed, box.getHeight() - 2 * bleed));
    if (bleed > 0) {
      sheet.setBleedBox(box);
    }
    boolean hasBlackInk = onPaper && PdfInk.suits(drawing);
    if (!hasBlackInk) {
      sheet.getCOSObject().setItem(COSName.GROUP, PdfGroups.inRgb());
    }
    document.addPage(sheet);
    PDOptionalContentProperties layers = document.getDocumentCatalog().getOCProperties();
    try (PDPageContentStream out = new PDPageContentStream(document, sheet)) {
      PdfWriter pdf = new PdfWriter(document, images, out, hasBlackInk);
      if (drawing.background() != null) {
        out.saveGraphicsState();
        pdf.fill(
            new Rectangle2D.Float(0, 0, box.getWidth(), box.getHeight()),
            drawing.background(),
            false);
        out.restoreGraphicsState();
      }
      out.transform(new Matrix(scale, 0, 0, -scale, 0, box.getHeight()));
      pdf.clip(page.clip());
      for (Map.Entry<String, List<DrawnShape>> layer : drawing.layerParts()) {
        if (!layers.hasGroup(layer.getKey())) {
          layers.addGroup(new PDOptionalContentGroup(layer.getKey()));
        }
        pdf.layer(layers.getGroup(layer.getKey()), layer.getValue());
      }
    }
  }

  private void layer(PDOptionalContentGroup group, List<DrawnShape> shapes) throws IOException {
    out.beginMarkedContent(COSName.OC, group);
    for (DrawnShape drawn : shapes) {
      for (VectorPath path : VectorPath.of(drawn)) {
        out.saveGraphicsState();
        clip(path.clip());
        if (path.blend() != Blend.NORMAL) {
          out.setGraphicsStateParameters(blends.computeIfAbsent(path.blend(), PdfGroups::blending));
        }
        // Apart, because PDF's fill-and-stroke hides the fill under a translucent stroke.
        if (path.shading() != null) {
          shade(path);
        } else if (path.fill() != null) {
          fill(path.shape(), path.fill(), path.isEvenOdd());
        }
        if (path.stroke() != null) {
          stroke(path);
        }
        out.restoreGraphicsState();
      }
    }
    out.endMarkedContent();
  }

  private void shade(VectorPath path) throws IOException {
    if (path.shading() instanceof Shading.Image image) {
      clip(path.crops(image) ? path.shape() : null);
      if (image.tint().getAlpha() < 255) {
        opacity(image.tint());
      }
      images.draw(out, image, path.shadingToPage());
    } else if (path.shading() instanceof Shading.Gradient gradient) {
      path(path.shape());
      if (path.isEvenOdd()) {
        out.clipEvenOdd();
      } else {
        out.clip();
      }
      PdfGradient.fill(document, out, gradient.paint(), path.shadingToPage(), path.shape());
    }
  }

  private void fill(Shape shape, Color colour, boolean evenOdd) throws IOException {
    if (isOneInk(colour)) {
      out.setNonStrokingColor(colour.getRed() / 255f);
    } else {
      out.setNonStrokingColor(colour);
    }
    if (colour.getAlpha() < 255) {
      opacity(colour);
    }
    path(shape);
    if (evenOdd) {
      out.fillEvenOdd();
    } else {
      out.fill();
    }
  }

  private void stroke(VectorPath path) throws IOException {
    BasicStroke pen = path.pen();
    if (isOneInk(path.stroke())) {
      out.setStrokingColor(path.stroke().getRed() / 255f);
    } else {
      out.setStrokingColor(path.stroke());
    }
    if (path.stroke().getAlpha() < 255 || path.fill() != null && path.fill().getAlpha() < 255) {
      opacity(path.stroke());
    }
    out.setLineWidth(pen.getLineWidth());
    // Java2D numbers its caps and joins as PDF does.
    out.setLineCapStyle(pen.getEndCap());
    out.setLineJoinStyle(pen.getLineJoin());
    if (pen.getDashArray() != null) {
      out.setLineDashPattern(pen.getDashArray(), pen.getDashPhase());
    }
    path(path.shape());
    out.stroke();
  }

  /** On paper a neutral grey is a share of black ink, where a press would print RGB with four. */
  private boolean isOneInk(Color colour) {
    return hasBlackInk && PdfInk.isGrey(colour);
  }

  private void opacity(Color colour) throws IOException {
    out.setGraphicsStateParameters(
        opacities.computeIfAbsent(
            colour.getAlpha(),
            alpha -> {
              PDExtendedGraphicsState state = new PDExtendedGraphicsState();
              state.setNonStrokingAlphaConstant(alpha / 255f);
              state.setStrokingAlphaConstant(alpha / 255f);
              return state;
            }));
  }

  private void clip(Shape shape) throws IOException {
    if (shape != null) {
      path(shape);
      out.clip();
    }
  }

  private void path(Shape shape) throws IOException {
    VectorPath.walk(
        shape,
        (type, p) -> {
          switch (type) {
            case PathIterator.SEG_MOVETO -> out.moveTo((float) p[0], (float) p[1]);
            case PathIterator.SEG_LINETO -> out.lineTo((float) p[0], (float) p[1]);
            case PathIterator.SEG_CUBICTO ->
                out.curveTo(
                    (float) p[0],
                    (float) p[1],
                    (float) p[2],
                    (float) p[3],
                    (float) p[4],
                    (float) p[5]);
            default -> out.closePath();
          }
        });
  }
}
