package sketchbook.studio.panels;

import java.math.BigDecimal;
import java.math.RoundingMode;
import sketchbook.parameter.Parameter;
import sketchbook.stage.Composition;
import sketchbook.support.Numbers;

/** The ends of a number's slider. */
record SliderRange(double min, double max, boolean whole) {
  static SliderRange of(Parameter parameter, Composition composition) {
    return composition.program().variables().contains(parameter)
        ? around(parameter, Double.parseDouble(parameter.defaultValue()))
        : new SliderRange(parameter.min(), parameter.max(), parameter.kind() == Parameter.Kind.INT);
  }

  /** For a number with no bounds: from 0 to a few times its usual value. */
  static SliderRange around(Parameter parameter, double usual) {
    boolean whole = parameter.kind() == Parameter.Kind.INT;
    double far = usual != 0 ? 4 * usual : whole ? 100 : 1;
    return new SliderRange(Math.min(0, far), Math.max(0, far), whole);
  }

  double span() {
    return max - min;
  }

  boolean isBounded() {
    return Double.isFinite(span()) && span() > 0;
  }

  /** The nearest of a hundred to a thousand stops, each a round number. */
  String rounded(double value) {
    if (!isBounded() || !Double.isFinite(value)) {
      return Numbers.text(value);
    }
    int decimals = whole ? 0 : 2 - (int) Math.floor(Math.log10(span()));
    return Numbers.text(
        Math.max(
            min,
            Math.min(
                max,
                BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue())));
  }
}
