package sketchbook.support;

import com.glaforge.i18n.io.CharsetToolkit;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import sketchbook.BadInputException;

/**
 * Decodes text as editors save it: UTF-8, UTF-16 with a byte-order mark, or else Windows-1252, with
 * any line ends.
 */
public final class TextFile {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** The library does not look at the last bytes that it is given, so it gets some spare ones. */
  private static final int SPARE_BYTES = 8;

  private TextFile() {}

  /** The text with \n line ends. {@code name} names the file in the error for other encodings. */
  public static String decode(byte[] bytes, Object name) {
    String text;
    try {
      text = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new BadInputException(name + " is not text in a known encoding. Save it as UTF-8.");
    }
    if (text.lastIndexOf('\0', 1) >= 0) {
      throw new BadInputException(
          name + " is in UTF-32, or in UTF-16 with no byte-order mark. Save it as UTF-8.");
    }
    return text.replaceFirst("^\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Whether bytes are not Unicode, so that {@link #decode} takes them for Windows-1252. */
  public static boolean isWindows1252(byte[] bytes) {
    return charsetOf(bytes).equals(WINDOWS_1252);
  }

  private static Charset charsetOf(byte[] bytes) {
    return new CharsetToolkit(Arrays.copyOf(bytes, bytes.length + SPARE_BYTES), WINDOWS_1252)
        .guessEncoding();
  }

  /** Whether text starts with a sign, in any encoding. {@code head} has a byte to a character. */
  public static boolean startsWith(String head, char sign) {
    return head.replaceAll("[\\x00\\s\\xEF\\xBB\\xBF\\xFE\\xFF]", "").indexOf(sign) == 0;
  }
}
