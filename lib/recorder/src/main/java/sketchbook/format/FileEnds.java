package sketchbook.format;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Tells a whole export from one that was cut short, as by a copy that was stopped. */
public final class FileEnds {
  private static final int TAIL_BYTES = 32;
  private static final int MATROSKA_SEGMENT = 0x18538067;

  private FileEnds() {}

  /** The file's name must give its format. */
  public static boolean isWhole(Path file) {
    Format format = Format.of(file);
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      return switch (format) {
        case SVG -> tail(in).strip().endsWith("</svg>");
        case PDF -> tail(in).strip().endsWith("%%EOF");
        case GIF -> tail(in).endsWith("\0;");
        case MP4, MOV -> endsWithABox(in);
        case WEBM -> segmentEnd(in) <= in.length();
        case WAV -> riffEnd(in) <= in.length();
        default -> tail(in).endsWith(format.stills().ending());
      };
    } catch (IOException tooShort) {
      return false;
    }
  }

  private static String tail(RandomAccessFile in) throws IOException {
    byte[] last = new byte[TAIL_BYTES];
    in.seek(in.length() - last.length);
    in.readFully(last);
    return new String(last, StandardCharsets.ISO_8859_1);
  }

  /** An MP4 is a row of boxes, each with its length. The pictures come last, in "mdat". */
  private static boolean endsWithABox(RandomAccessFile in) throws IOException {
    boolean hasPictures = false;
    long at = 0;
    while (at < in.length()) {
      in.seek(at);
      long length = Integer.toUnsignedLong(in.readInt());
      hasPictures |= in.readInt() == ('m' << 24 | 'd' << 16 | 'a' << 8 | 't');
      length = length == 1 ? in.readLong() : length;
      if (length < 8) {
        return false;
      }
      at += length;
    }
    return hasPictures && at == in.length();
  }

  /** A WebM is a short header and one segment, whose length ffmpeg writes in eight bytes. */
  private static long segmentEnd(RandomAccessFile in) throws IOException {
    in.seek(4);
    in.seek(5 + (in.read() & 0x7F));
    return in.readInt() == MATROSKA_SEGMENT
        ? (in.readLong() & 0xFF_FFFF_FFFF_FFFFL) + in.getFilePointer()
        : Long.MAX_VALUE;
  }

  /** Past 4 GB, the length is in a later field. */
  private static long riffEnd(RandomAccessFile in) throws IOException {
    in.seek(4);
    int length = Integer.reverseBytes(in.readInt());
    in.seek(20);
    return 8 + (length == -1 ? Long.reverseBytes(in.readLong()) : Integer.toUnsignedLong(length));
  }
}
