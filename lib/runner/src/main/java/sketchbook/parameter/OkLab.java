package sketchbook.parameter;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mixes colours in Björn Ottosson's OKLab space, where the steps between two colours look even. */
public final class OkLab {
  private static final double[][] TO_CONES = {
    {0.4122214708, 0.5363325363, 0.0514459929},
    {0.2119034982, 0.6806995451, 0.1073969566},
    {0.0883024619, 0.2817188376, 0.6299787005}
  };
  private static final double[][] FROM_CONES = {
    {4.0767416621, -3.3077115913, 0.2309699292},
    {-1.2684380046, 2.6097574011, -0.3413193965},
    {-0.0041960863, -0.7034186147, 1.7076147010}
  };

  private OkLab() {}

  /** OKLab is linear in the cube roots of the cones' responses, so it is enough to mix those. */
  public static int mix(int from, int to, double share) {
    double[] a = times(TO_CONES, linear(from));
    double[] b = times(TO_CONES, linear(to));
    double[] cones = new double[3];
    Arrays.setAll(
        cones,
        i ->
            StrictMath.pow((1 - share) * StrictMath.cbrt(a[i]) + share * StrictMath.cbrt(b[i]), 3));
    int mixed = (int) Math.round((1 - share) * (from >>> 24) + share * (to >>> 24));
    for (double light : times(FROM_CONES, cones)) {
      double encoded =
          light <= 0.0031308 ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055;
      mixed = mixed << 8 | (int) Math.round(255 * Math.max(0, Math.min(1, encoded)));
    }
    return mixed;
  }

  private static double[] linear(int colour) {
    return IntStream.of(16, 8, 0)
        .mapToDouble(shift -> (colour >> shift & 255) / 255.0)
        .map(
            value ->
                value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4))
        .toArray();
  }

  private static double[] times(double[][] matrix, double[] column) {
    return Stream.of(matrix)
        .mapToDouble(row -> row[0] * column[0] + row[1] * column[1] + row[2] * column[2])
        .toArray();
  }
}
