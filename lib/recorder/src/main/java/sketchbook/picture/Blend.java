package sketchbook.picture;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.support.Names;

/** The blend modes that SVG and PDF have. */
public enum Blend {
  NORMAL,
  MULTIPLY,
  SCREEN,
  DARKEN,
  LIGHTEN,
  DIFFERENCE,
  EXCLUSION,
  OVERLAY,
  HARD_LIGHT,
  COLOR_DODGE;

  /** Such as HardLight. */
  public String inPdf() {
    return Stream.of(name().split("_"))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(Collectors.joining());
  }

  /** Such as hard-light. */
  public String inCss() {
    return Names.dashed(name());
  }
}
