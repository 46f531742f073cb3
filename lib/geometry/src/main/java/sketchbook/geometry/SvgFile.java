package sketchbook.geometry;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads an SVG file as drawing programs save it, and gives back a document that is safe to render:
 * entities expanded, nothing that points outside the file, and a bounded amount of work.
 */
final class SvgFile {
  private static final int MAX_BYTES = 20_000_000;
  static final int MAX_DEPTH = 100;
  static final int MAX_ELEMENTS = 200_000;
  private static final int MAX_ENTITIES = 50_000;
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final Set<String> NO_OUTLINES =
      Set.of("image", "filter", "mask", "script", "foreignObject", "metadata");

  private final Path file;
  private final Map<String, Element> byId = new HashMap<>();
  private int elements;

  private SvgFile(Path file) {
    this.file = file;
  }

  static Element read(Path file) {
    SvgFile reader = new SvgFile(file);
    Element root = reader.parse(reader.bytes());
    if (!localName(root).equals("svg")) {
      throw reader.error("is not an SVG drawing: it starts with <" + root.getTagName() + ">.");
    }
    if (root.getTagName().equals("svg") && !root.hasAttribute("xmlns")) {
      root.setAttribute("xmlns", SVG);
    }
    if (!root.hasAttribute("xmlns:xlink")) {
      root.setAttribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    }
    SvgRepairs.apply(root);
    reader.prune(root);
    reader.checkExpansion(root, 0);
    return root;
  }

  /** A document as plain UTF-8. */
  static byte[] toBytes(Element root, Path file) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(plain));
    } catch (TransformerException e) {
      throw new OutlineException(file + " is not valid SVG: " + e.getMessage());
    }
    return plain.toByteArray();
  }

  private byte[] bytes() {
    if (!Files.isRegularFile(file)) {
      throw new OutlineException("There is no file " + file + ".");
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(2);
      boolean zipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      byte[] bytes = (zipped ? new GZIPInputStream(in) : in).readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw error(
            "is over the size limit of 20 MB. Simplify the drawing, or take out its images.");
      }
      return bytes;
    } catch (IOException e) {
      throw error("cannot be read: " + e.getMessage());
    }
  }

  /** The parser finds the encoding, from a byte-order mark or the declaration. */
  private Element parse(byte[] bytes) {
    // XML allows no blank line before its declaration, but pasted text often has one.
    int start = 0;
    while (start < bytes.length && Character.isWhitespace(bytes[start])) {
      start++;
    }
    if (start == bytes.length) {
      throw error("is empty.");
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      // Each JDK has limits of its own, so set every one.
      factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH + "");
      factory.setAttribute("jdk.xml.entityExpansionLimit", MAX_ENTITIES + "");
      factory.setAttribute("jdk.xml.totalEntitySizeLimit", MAX_BYTES + "");
      factory.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", MAX_BYTES + "");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder
          .parse(new ByteArrayInputStream(bytes, start, bytes.length - start))
          .getDocumentElement();
    } catch (SAXException | IOException | ParserConfigurationException e) {
      String message = String.valueOf(e.getMessage());
      if (message.contains("JAXP00010006")) {
        throw tooDeep();
      } else if (message.contains("JAXP0001")) {
        throw error("is over the limit of entity expansion: 50,000 entities, or 20 MB.");
      } else if (e instanceof SAXParseException at
          && at.getLineNumber() == 1
          && at.getColumnNumber() == 1) {
        throw error("is not an SVG drawing: it is not XML in UTF-8 or UTF-16.");
      }
      boolean isUtf8 = !new String(bytes, StandardCharsets.UTF_8).matches("(?s).*[\0\uFFFD].*");
      throw error(
          "is not valid SVG"
              + (e instanceof SAXParseException at ? " at line " + at.getLineNumber() : "")
              + ": "
              + message
              + (isUtf8
                  ? ""
                  : " If its encoding is not the one that it declares, save it as UTF-8."));
    }
  }

  /** Removes the elements that have no outline, and records every id. */
  private void prune(Element element) {
    byId.putIfAbsent(element.getAttribute("id"), element);
    for (Element child : children(element)) {
      if (NO_OUTLINES.contains(localName(child))) {
        element.removeChild(child);
      } else {
        prune(child);
      }
    }
  }

  /** Follows every {@code <use>} as a renderer would, to check the limits on depth and size. */
  private void checkExpansion(Element element, int depth) {
    if (depth > MAX_DEPTH) {
      throw tooDeep();
    } else if (++elements > MAX_ELEMENTS) {
      throw error(
          "is over the limit of expansion: 200,000 elements, counting each copy that <use> makes.");
    }
    String target = link(element);
    if (localName(element).equals("use")
        && target.length() > 1
        && byId.containsKey(target.substring(1))) {
      checkExpansion(byId.get(target.substring(1)), depth + 1);
    }
    for (Element child : children(element)) {
      checkExpansion(child, depth + 1);
    }
  }

  static String link(Element use) {
    return use.getAttribute(use.hasAttribute("href") ? "href" : "xlink:href");
  }

  static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(child);
      }
    }
    return children;
  }

  static String localName(Element element) {
    return element.getTagName().substring(element.getTagName().indexOf(':') + 1);
  }

  private OutlineException tooDeep() {
    return error("is over the nesting limit of 100 levels, or has a <use> that includes itself.");
  }

  private OutlineException error(String what) {
    return new OutlineException(file + " " + what);
  }
}
