package sketchbook.format.video;

import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.format.encoding.Encoding;
import sketchbook.format.encoding.FrameWriter;
import sketchbook.recipe.RecipeReader;

/** GIF, with the recipe in a comment block. */
public final class Gif implements Encoding.Pixels {
  /** Browsers slow down any frame that is shorter than 20 ms. */
  static final int MAX_FPS = 50;

  static final int EXTENSION = 0x21;
  static final int COMMENT = 0xFE;
  private static final int IMAGE = 0x2C;
  private static final int CONTROL = 0xF9;
  private static final int HAS_TRANSPARENCY = 1;
  private static final int DISPOSAL = 7 << 2;
  private static final int TO_BACKGROUND = 2 << 2;
  static final int TRAILER = 0x3B;

  @Override
  public double maxFps() {
    return MAX_FPS;
  }

  @Override
  public boolean takesSizeLimit() {
    return true;
  }

  @Override
  public FrameWriter open(ClipSettings settings) throws IOException {
    return new GifWriter(settings);
  }

  @Override
  public boolean recognises(String head) {
    return head.startsWith("GIF8");
  }

  @Override
  public Optional<String> recipe(Path file) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return recipe(in);
    }
  }

  @Override
  public BufferedImage picture(Path file, int side) throws IOException {
    return Ffmpeg.lastFrame("-f gif", file, side);
  }

  /**
   * Marks every frame to be cleared before the next, so that it cannot show through the next one's
   * transparent pixels. ffmpeg marks only frames that have transparent pixels themselves.
   */
  static void clearBetweenFrames(Path file) throws IOException {
    try (RandomAccessFile gif = new RandomAccessFile(file.toFile(), "rw")) {
      gif.seek(10);
      gif.skipBytes(2 + paletteBytes(gif.read()));
      for (int block = gif.read(); block == EXTENSION || block == IMAGE; block = gif.read()) {
        long start = gif.getFilePointer();
        if (block == IMAGE) {
          gif.skipBytes(8);
          gif.skipBytes(1 + paletteBytes(gif.read()));
        } else if (gif.read() == CONTROL) {
          gif.seek(start + 2);
          int flags = gif.read();
          gif.seek(start + 2);
          gif.write(flags & ~DISPOSAL | TO_BACKGROUND | HAS_TRANSPARENCY);
          // Name index 255 as transparent, or some players clear to an opaque colour.
          if ((flags & HAS_TRANSPARENCY) == 0) {
            gif.skipBytes(2);
            gif.write(255);
          }
          gif.seek(start + 1);
        }
        for (int length = gif.read(); length > 0; length = gif.read()) {
          gif.seek(gif.getFilePointer() + length);
        }
      }
    }
  }

  private static Optional<String> recipe(DataInputStream in) throws IOException {
    in.skipNBytes(10);
    in.skipNBytes(2 + paletteBytes(in.readUnsignedByte()));
    for (int block = in.readUnsignedByte(); block != TRAILER; block = in.readUnsignedByte()) {
      boolean comment = block == EXTENSION && in.readUnsignedByte() == COMMENT;
      if (block == IMAGE) {
        in.skipNBytes(8);
        in.skipNBytes(1 + paletteBytes(in.readUnsignedByte()));
      }
      StringBuilder text = new StringBuilder();
      for (int length = in.readUnsignedByte(); length > 0; length = in.readUnsignedByte()) {
        byte[] bytes = in.readNBytes(length);
        if (comment && text.length() <= RecipeReader.MAX_BYTES) {
          text.append(new String(bytes, StandardCharsets.ISO_8859_1));
        }
      }
      if (text.indexOf("{") == 0) {
        return Optional.of(text.toString());
      }
    }
    return Optional.empty();
  }

  private static int paletteBytes(int flags) {
    return (flags & 0x80) == 0 ? 0 : 3 << (flags & 7) + 1;
  }
}
