package sketchbook.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import sketchbook.BadInputException;

/** Decodes text as editors save it: UTF-8, UTF-16 or UTF-32, marked or not, with any line ends. */
public final class TextFile {
  private TextFile() {}

  /** The text with \n line ends. {@code name} names the file in the error for other encodings. */
  public static String decode(byte[] bytes, Object name) {
    try {
      String text = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      int start = 0;
      while (text.startsWith("\uFEFF", start)) {
        start++;
      }
      return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
    } catch (CharacterCodingException e) {
      throw new BadInputException(name + " is not UTF-8 or UTF-16 text. Save it as UTF-8.");
    }
  }

  /** JSON and Java both start with an ASCII letter or sign, so the zeros around it tell. */
  private static Charset charsetOf(byte[] bytes) {
    int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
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
