package sketchbook.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import sketchbook.BadInputException;

/**
 * Sixteen hex digits that change when content does: its CRC-32C and its CRC-32. They detect an
 * edit, not a forgery, and cost next to nothing even for a large data folder.
 */
public final class Fingerprint {
  private final CRC32C first = new CRC32C();
  private final CRC32 second = new CRC32();

  /** Of a file's content. */
  public static String of(Path file) {
    return new Fingerprint().add(file).toString();
  }

  /** Some text that changes whenever a file is written. The file is not read for it. */
  public static String stamp(Path file) {
    return file.toAbsolutePath()
        + " "
        + file.toFile().lastModified()
        + " "
        + file.toFile().length();
  }

  public Fingerprint add(String text) {
    return add((text + '\0').getBytes(StandardCharsets.UTF_8));
  }

  public Fingerprint add(byte[] bytes) {
    update(bytes, bytes.length);
    return this;
  }

  public Fingerprint add(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        update(buffer, count);
      }
      return this;
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + ErrorText.of(e) + ".");
    }
  }

  private void update(byte[] bytes, int count) {
    first.update(bytes, 0, count);
    second.update(bytes, 0, count);
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
  }

  /**
   * A fingerprint from a file that anyone may have written, once it is known to be no more than
   * one.
   */
  public static String checked(String text) {
    if (text == null || !text.matches("[0-9a-f]{16}")) {
      throw new BadInputException(
          "A fingerprint is 16 hex digits, not " + Names.quoted(String.valueOf(text)) + ".");
    }
    return text;
  }
}
