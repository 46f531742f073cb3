package sketchbook.support;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import sketchbook.BadInputException;

/** Fonts as users name them: by a file, or by an installed family. */
public final class Fonts {
  private Fonts() {}

  public static boolean isFile(String name) {
    return name.matches("(?is).*(\\.(ttf|otf|ttc|woff2?)|[/\\\\].*)");
  }

  /** The font of a name, at size 1. */
  public static Font find(String name) {
    if (isFile(name)) {
      try {
        return Font.createFont(Font.TRUETYPE_FONT, new File(name));
      } catch (FontFormatException | IOException e) {
        throw new BadInputException(name + " is not a font that can be read. Use a TTF or an OTF.");
      }
    }
    GraphicsEnvironment system = GraphicsEnvironment.getLocalGraphicsEnvironment();
    List<String> families = List.of(system.getAvailableFontFamilyNames(Locale.ROOT));
    return Names.find(name, families, family -> family)
        .map(family -> new Font(family, Font.PLAIN, 1))
        .or(
            () ->
                Names.find(
                    name, List.of(system.getAllFonts()), font -> font.getFontName(Locale.ROOT)))
        .orElseThrow(() -> Names.unknown("installed font", name, families));
  }
}
