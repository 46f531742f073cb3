package sketchbook.format.jpeg;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Element;
import sketchbook.format.encoding.Encoding;
import sketchbook.options.FileOptions;
import sketchbook.picture.Picture;
import sketchbook.recipe.FileSizes;
import sketchbook.recipe.Quality;
import sketchbook.recipe.RecipeReader;
import sketchbook.recipe.Size;

/** JPEG, with the recipe in comment segments. */
public final class Jpeg implements Encoding.Stills {
  private static final String TREE = "javax_imageio_jpeg_image_1.0";
  private static final int COMMENT = 0xFFFE;
  private static final int START_OF_SCAN = 0xFFDA;
  private static final int MAX_SIDE = 65_500;

  /** Each comment with a piece of the recipe starts with this. One holds less than 64 kB. */
  private static final String KEYWORD = "sketchbook ";

  private static final int PIECE = 60_000;

  /** From draft to best. */
  private static final List<Integer> QUALITIES = List.of(75, 92, 99);

  @Override
  public boolean keepsAlpha() {
    return false;
  }

  @Override
  public boolean hasQualities() {
    return true;
  }

  @Override
  public boolean takesSizeLimit() {
    return true;
  }

  @Override
  public int maxSide() {
    return MAX_SIDE;
  }

  @Override
  public Encoding.PictureWriter writer(Size size, FileOptions options) {
    int dpi = options.layout().dpi();
    long limit = options.maxBytes();
    return (picture, recipe, out) -> {
      if (limit == 0) {
        write(picture, QUALITIES.get(options.quality().ordinal()), dpi, recipe, out);
      } else {
        bestWithin(limit, picture, dpi, recipe).writeTo(out);
      }
    };
  }

  /** Finds the highest quality that fits, by halving. */
  private static ByteArrayOutputStream bestWithin(
      long limit, Picture picture, int dpi, String recipe) throws IOException {
    ByteArrayOutputStream best = null;
    int within = 0;
    int over = QUALITIES.get(Quality.BEST.ordinal()) + 1;
    for (int quality = over - 1; over - within > 1; quality = (within + over) / 2) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      write(picture, quality, dpi, recipe, file);
      if (file.size() <= limit) {
        best = file;
        within = quality;
      } else if (quality == 1) {
        throw FileSizes.tooSmall(limit, file.size());
      } else {
        over = quality;
      }
    }
    return best;
  }

  private static void write(Picture picture, int quality, int dpi, String recipe, OutputStream out)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    options.setCompressionQuality(quality / 100f);
    BufferedImage image = picture.opaque();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), options);
    describe(metadata, dpi, recipe);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, metadata), options);
    } finally {
      writer.dispose();
    }
  }

  private static void describe(IIOMetadata metadata, int dpi, String recipe) throws IOException {
    Element root = (Element) metadata.getAsTree(TREE);
    // By default colour has half the resolution of brightness, which smears thin coloured lines.
    first(root, "componentSpec").setAttribute("HsamplingFactor", "1");
    first(root, "componentSpec").setAttribute("VsamplingFactor", "1");
    if (dpi > 0) {
      first(root, "app0JFIF").setAttribute("resUnits", "1");
      first(root, "app0JFIF").setAttribute("Xdensity", Integer.toString(dpi));
      first(root, "app0JFIF").setAttribute("Ydensity", Integer.toString(dpi));
    }
    IIOMetadataNode profile = new IIOMetadataNode("app2ICC");
    profile.setUserObject(ICC_Profile.getInstance(ColorSpace.CS_sRGB));
    first(root, "app0JFIF").appendChild(profile);
    Element tables = first(root, "dqt");
    for (int at = 0; at < recipe.length(); at += PIECE) {
      IIOMetadataNode comment = new IIOMetadataNode("com");
      comment.setAttribute(
          "comment", KEYWORD + recipe.substring(at, Math.min(recipe.length(), at + PIECE)));
      tables.getParentNode().insertBefore(comment, tables);
    }
    metadata.setFromTree(TREE, root);
  }

  private static Element first(Element root, String name) {
    return (Element) root.getElementsByTagName(name).item(0);
  }

  @Override
  public boolean recognises(String head) {
    return head.startsWith("\u00ff\u00d8\u00ff");
  }

  @Override
  public Optional<String> recipe(Path file) throws IOException {
    StringBuilder recipe = new StringBuilder();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.skipNBytes(2);
      for (int marker = in.readUnsignedShort();
          marker != START_OF_SCAN && recipe.length() <= RecipeReader.MAX_BYTES;
          marker = in.readUnsignedShort()) {
        // A segment's length counts its own two bytes.
        String data =
            new String(
                in.readNBytes(Math.max(0, in.readUnsignedShort() - 2)),
                StandardCharsets.ISO_8859_1);
        if (marker == COMMENT && data.startsWith(KEYWORD)) {
          recipe.append(data, KEYWORD.length(), data.length());
        }
      }
    }
    return Optional.of(recipe.toString()).filter(json -> !json.isEmpty());
  }

  @Override
  public String ending() {
    return "\u00ff\u00d9";
  }
}
