package sketchbook.format.png;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import sketchbook.format.encoding.Encoding;
import sketchbook.options.FileOptions;
import sketchbook.recipe.RecipeReader;
import sketchbook.recipe.Size;

/** PNG: a file for each frame, with the recipe in a text chunk. */
public final class Png implements Encoding.Stills {
  @Override
  public Encoding.PictureWriter writer(Size size, FileOptions options) {
    return new PngEncoder(size, options.transparent(), options.layout().dpi())::write;
  }

  @Override
  public boolean recognises(String head) {
    return head.startsWith(PngEncoder.SIGNATURE);
  }

  @Override
  public Optional<String> recipe(Path file) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return recipe(in);
    }
  }

  private static Optional<String> recipe(DataInputStream in) throws IOException {
    in.skipNBytes(PngEncoder.SIGNATURE.length());
    while (true) {
      long length = Integer.toUnsignedLong(in.readInt());
      String type = new String(in.readNBytes(4), StandardCharsets.US_ASCII);
      if (type.equals("IEND")) {
        return Optional.empty();
      }
      // An optimiser may have compressed the text.
      boolean text = type.equals("tEXt") || type.equals("zTXt");
      byte[] data = in.readNBytes(text ? (int) Math.min(length, 2L * RecipeReader.MAX_BYTES) : 0);
      if (new String(data, StandardCharsets.ISO_8859_1).startsWith(PngEncoder.KEYWORD)) {
        InputStream json = new ByteArrayInputStream(data, PngEncoder.KEYWORD.length(), data.length);
        if (type.equals("zTXt")) {
          json.skipNBytes(1);
          json = new InflaterInputStream(json);
        }
        return Optional.of(
            new String(json.readNBytes(RecipeReader.MAX_BYTES + 1), StandardCharsets.ISO_8859_1));
      }
      in.skipNBytes(length - data.length + 4);
    }
  }

  /** The last chunk's type and checksum. */
  @Override
  public String ending() {
    return "IEND\u00aeB`\u0082";
  }
}
