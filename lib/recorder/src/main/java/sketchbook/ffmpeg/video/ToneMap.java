package sketchbook.ffmpeg.video;

import java.util.Optional;

/**
 * Brings HLG and PQ, as phones record them, to sRGB. It uses only filters that every ffmpeg has:
 * zscale is missing from some.
 */
final class ToneMap {
  // From a signal x to light, as a share of 1000 nits. The constants are those of BT.2100.
  private static final String HLG =
      "pow(if(lte(x,0.5),x*x/3,(exp((x-0.55991073)/0.17883277)+0.28466892)/12),1.2)";
  private static final String PQ =
      "st(1,pow(x,1/78.84375));10*pow(max(ld(1)-0.8359375,0)/(18.8515625-18.6875*ld(1)),1/0.15930176)";

  /** From the primaries of BT.2020 to those of sRGB. */
  private static final String PRIMARIES =
      "colorchannelmixer=1.6605:-0.5876:-0.0729:0:-0.1246:1.1329:-0.0083:0:-0.0182:-0.1006:1.1188";

  /**
   * The reference white of 203 nits becomes nearly white. Above 85% of that, light is compressed so
   * that highlights keep some detail.
   */
  private static final String TO_SCREEN =
      "st(1,x*1000/203);st(1,if(lte(ld(1),0.85),ld(1),1-0.0225/(ld(1)-0.7)));"
          + "if(lte(ld(1),0.0031308),12.92*ld(1),1.055*pow(ld(1),1/2.4)-0.055)";

  private ToneMap() {}

  /** The filters for a transfer curve, by its number in H.273. Only HLG and PQ need any. */
  static Optional<String> filters(int transfer) {
    return Optional.ofNullable(transfer == 18 ? HLG : transfer == 16 ? PQ : null)
        .map(
            toLight ->
                String.join(
                    ",",
                    "scale=in_color_matrix=bt2020:flags=accurate_rnd+full_chroma_int",
                    "format=gbrp16le|gbrap16le",
                    onEachChannel(toLight),
                    PRIMARIES,
                    onEachChannel(TO_SCREEN)));
  }

  private static String onEachChannel(String curve) {
    return "lutrgb=r=%1$s:g=%1$s:b=%1$s"
        .formatted("'maxval*(" + curve.replaceAll("\\bx\\b", "(val/maxval)") + ")'");
  }
}
