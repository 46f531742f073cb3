package sketchbook.vector;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import sketchbook.format.encoding.Encoding;
import sketchbook.picture.VectorPage;
import sketchbook.support.TextFile;

/** SVG, with the recipe in its metadata. */
public final class Svg implements Encoding.Vectors {
  @Override
  public void write(VectorPage page, String recipe, OutputStream out) throws IOException {
    SvgWriter.write(page.drawing(), page.page(), page.onPaper(), recipe, out);
  }

  @Override
  public boolean recognises(String head) {
    return TextFile.startsWith(head, '<');
  }

  @Override
  public Optional<String> recipe(Path file) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT
            && SvgWriter.NAMESPACE.equals(xml.getNamespaceURI())) {
          return Optional.of(xml.getElementText());
        }
      }
      return Optional.empty();
    } catch (XMLStreamException notXml) {
      return Optional.empty();
    }
  }

  @Override
  public BufferedImage picture(Path file, int side) throws IOException {
    // The default limit is 2,000 paths, which most exports are over.
    LoaderContext context =
        LoaderContext.builder()
            .documentLimits(
                new DocumentLimits(
                    DocumentLimits.DEFAULT_MAX_NESTING_DEPTH,
                    DocumentLimits.DEFAULT_MAX_USE_NESTING_DEPTH,
                    Integer.MAX_VALUE))
            .build();
    SVGDocument document;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      document = new SVGLoader().load(in, null, context);
    }
    if (document == null) {
      throw new IOException("it is not SVG");
    }
    double scale = side / Math.max(document.size().getWidth(), document.size().getHeight());
    BufferedImage picture =
        new BufferedImage(
            (int) Math.max(1, scale * document.size().getWidth()),
            (int) Math.max(1, scale * document.size().getHeight()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = picture.createGraphics();
    graphics.fillRect(0, 0, side, side);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.scale(scale, scale);
    document.render(null, graphics);
    return picture;
  }
}
