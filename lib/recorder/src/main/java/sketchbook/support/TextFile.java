package sketchbook.support;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import sketchbook.BadInputException;

/**
 * Decodes text as editors save it: UTF-8, 16 or 32, marked or not, or Windows-1252, with any line
 * ends.
 */
public final class TextFile {
  private TextFile() {}

  /** The text with \n line ends. {@code name} names the file in the error for other encodings. */
  public static String decode(byte[] bytes, Object name) {
    Charset charset = isWindows1252(bytes) ? Charset.forName("windows-1252") : charsetOf(bytes);
    String text =
        decoded(bytes, charset)
            .orElseThrow(
                () ->
                    new BadInputException(
                        name + " is not text in a known encoding. Save it as UTF-8."));
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Whether bytes are not Unicode, so that {@link #decode} takes them for Windows-1252. */
  public static boolean isWindows1252(byte[] bytes) {
    return charsetOf(bytes) == StandardCharsets.UTF_8
        && decoded(bytes, StandardCharsets.UTF_8).isEmpty();
  }

  private static Optional<String> decoded(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** JSON and Java both start with an ASCII letter or sign, so the zeros around it tell. */
  private static Charset charsetOf(byte[] bytes) {
    // An empty tab in UTF-16 is its mark alone.
    int head =
        bytes.length < 2
            ? -1
            : bytes.length < 4
                ? ByteBuffer.wrap(bytes).getShort() << 16 | 0xFFFF
                : ByteBuffer.wrap(bytes).getInt();
    if (head >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    } else if ((head & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    } else if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
      return StandardCharsets.UTF_16BE;
    } else if (head >>> 16 == 0xFFFE || (head & 0xFF0000) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Whether text starts with a sign, in any encoding. {@code head} has a byte to a character. */
  public static boolean startsWith(String head, char sign) {
    return head.replaceAll("[\\x00\\s\\xEF\\xBB\\xBF\\xFE\\xFF]", "").indexOf(sign) == 0;
  }
}
