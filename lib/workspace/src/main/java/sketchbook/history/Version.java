package sketchbook.history;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import sketchbook.recipe.MadeWith;

/** Which Sketchbook is running. */
public final class Version {
  public static final MadeWith RUNNING = read();

  private Version() {}

  private static MadeWith read() {
    try (InputStream in = Version.class.getResourceAsStream("version.properties")) {
      Properties built = new Properties();
      built.load(in);
      String commit = built.getProperty("commit");
      return new MadeWith(
          built.getProperty("sketchbook"),
          commit.matches("[0-9a-f]+(-dirty)?") ? commit : "unknown",
          built.getProperty("processing"),
          System.getProperty("java.version"));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the version", e);
    }
  }
}
