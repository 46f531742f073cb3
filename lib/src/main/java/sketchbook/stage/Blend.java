package sketchbook.stage;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import processing.core.PConstants;

/** The blend modes that SVG and PDF have. */
public enum Blend {
  NORMAL(PConstants.BLEND, "Normal"),
  MULTIPLY(PConstants.MULTIPLY, "Multiply"),
  SCREEN(PConstants.SCREEN, "Screen"),
  DARKEN(PConstants.DARKEST, "Darken"),
  LIGHTEN(PConstants.LIGHTEST, "Lighten"),
  DIFFERENCE(PConstants.DIFFERENCE, "Difference"),
  EXCLUSION(PConstants.EXCLUSION, "Exclusion"),
  OVERLAY(PConstants.OVERLAY, "Overlay"),
  HARD_LIGHT(PConstants.HARD_LIGHT, "HardLight"),

  COLOR_DODGE(PConstants.DODGE, "ColorDodge");

  private final int mode;
  private final String inPdf;

  Blend(int mode, String inPdf) {
    this.mode = mode;
    this.inPdf = inPdf;
  }

  /**
   * None for ADD, SUBTRACT and REPLACE, nor for SOFT_LIGHT and BURN, to which Processing gives
   * other colours than the formats do.
   */
  public static Optional<Blend> of(int mode) {
    return Stream.of(values()).filter(blend -> blend.mode == mode).findFirst();
  }

  public String inPdf() {
    return inPdf;
  }

  public String inCss() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
