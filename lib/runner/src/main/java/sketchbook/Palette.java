package sketchbook;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import processing.core.PApplet;
import processing.core.PConstants;

/**
 * A paper and its inks, as Processing colours.
 *
 * <p>The named palettes have five inks with the same roles, so any of them suits any sketch: ink 0
 * draws lines, inks 1 to 3 are a ramp for the body of the picture, and ink 4 is the accent.
 */
public record Palette(int paper, List<Integer> inks) {
  public static final Palette HERBARIUM =
      of(0xF4EEDF, 0x3B3A26, 0x24483A, 0x5B7F4C, 0xA9B36B, 0xC4472F);
  public static final Palette PORCELAIN =
      of(0xF5F4EF, 0x14284F, 0x1B3C7D, 0x3F6CB3, 0x9DB9DD, 0xC9973B);
  public static final Palette AUTUMN =
      of(0xF6E9D5, 0x40261D, 0x80262A, 0xC5562B, 0xE6A63F, 0x2F5A5A);
  public static final Palette BLOSSOM =
      of(0xF9E8E2, 0x47304A, 0x2F5D62, 0x5E8B7E, 0xA7C4B0, 0xDB4F6B);
  public static final Palette INK = of(0xFBFAF6, 0x17171A, 0x17171A, 0x17171A, 0x17171A, 0x17171A);
  public static final Palette FOREST =
      of(0x0D1C18, 0xB39C6B, 0x2A6047, 0x5C9C58, 0xC3DA85, 0xF0A35E);
  public static final Palette DUSK = of(0x1C1730, 0xEBD3C0, 0x5E4A99, 0xC2588B, 0xF59A76, 0xFFDC8A);
  public static final Palette FROST =
      of(0x08142A, 0xE9F5FF, 0x1D4A86, 0x4C9AD4, 0xB4E4F7, 0xFFFFFF);
  public static final Palette COPPER =
      of(0x081F22, 0xEADFC4, 0x1B6667, 0x3DA590, 0xDDA654, 0xFFF1C2);
  public static final Palette EMBER =
      of(0x140E0E, 0xF1DFC6, 0x7D231E, 0xD2542A, 0xF4B04A, 0xFFF4D9);

  public Palette {
    inks = List.copyOf(inks);
    if (inks.isEmpty()) {
      throw new IllegalArgumentException("A palette needs at least one ink");
    }
  }

  /** A palette of opaque colours, each given as 0xRRGGBB. */
  public static Palette of(int paper, int... inks) {
    int opaque = 0xFF000000;
    return new Palette(opaque | paper, Arrays.stream(inks).mapToObj(ink -> opaque | ink).toList());
  }

  /** The named palettes by name, the light ones first. */
  public static Map<String, Palette> named() {
    Map<String, Palette> named = new LinkedHashMap<>();
    named.put("herbarium", HERBARIUM);
    named.put("porcelain", PORCELAIN);
    named.put("autumn", AUTUMN);
    named.put("blossom", BLOSSOM);
    named.put("ink", INK);
    named.put("forest", FOREST);
    named.put("dusk", DUSK);
    named.put("frost", FROST);
    named.put("copper", COPPER);
    named.put("ember", EMBER);
    return named;
  }

  /** An ink by number. Numbers past the last start again from the first. */
  public int ink(int number) {
    return inks.get(Math.floorMod(number, inks.size()));
  }

  /** The colour of small bright things: ink 4. */
  public int accent() {
    return ink(4);
  }

  /** A colour on the ramp: ink 1 at 0, ink 2 halfway, and ink 3 at 1. */
  public int ramp(double t) {
    return t < 0.5 ? mix(ink(1), ink(2), t * 2) : mix(ink(2), ink(3), t * 2 - 1);
  }

  /** A colour thinned with the paper: plain paper at strength 0, and itself at 1. */
  public int wash(int colour, double strength) {
    return mix(paper, colour, strength);
  }

  private static int mix(int from, int to, double t) {
    return PApplet.lerpColor(from, to, (float) t, PConstants.RGB);
  }
}
