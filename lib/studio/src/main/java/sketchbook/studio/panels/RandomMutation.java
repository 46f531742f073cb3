package sketchbook.studio.panels;

import java.awt.Color;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import sketchbook.parameter.Colours;
import sketchbook.parameter.Parameter;
import sketchbook.stage.Composition;

/** Small changes to a composition's values. */
final class RandomMutation {
  /** How far a number moves, as a share of its slider. */
  private static final double SPREAD = 0.14;

  private final Random chance;

  RandomMutation(Random chance) {
    this.chance = chance;
  }

  /** The parameters that can be changed a little. */
  static List<Parameter> candidates(Composition composition) {
    return ParamPanel.shown(composition).stream()
        .filter(
            each ->
                !Set.of(Parameter.Kind.TEXT, Parameter.Kind.FILE, Parameter.Kind.FONT)
                    .contains(each.kind()))
        .toList();
  }

  /**
   * With up to three of its values changed. A choice is a larger step than a number, so it is
   * rarer.
   */
  Composition of(Composition composition) {
    List<Parameter> candidates = candidates(composition);
    Composition mutant = composition;
    Set<Parameter> changed = new HashSet<>();
    for (int tries = 0;
        tries < 100
            && changed.size() < Math.min(3, candidates.size())
            && (changed.isEmpty() || tries < 12);
        tries++) {
      Parameter parameter = candidates.get(chance.nextInt(candidates.size()));
      boolean isChoice =
          parameter.kind() == Parameter.Kind.BOOLEAN || !parameter.choices().isEmpty();
      if (!changed.contains(parameter) && (!isChoice || chance.nextInt(4) == 0)) {
        mutant =
            mutant.withWhatFits(
                Map.of(parameter.name(), nudged(parameter, composition)), note -> {});
        if (!mutant.value(parameter).equals(composition.value(parameter))) {
          changed.add(parameter);
        }
      }
    }
    return mutant;
  }

  private String nudged(Parameter parameter, Composition composition) {
    String value = composition.value(parameter);
    return switch (parameter.kind()) {
      case INT, FLOAT -> {
        double now = Double.parseDouble(value);
        SliderRange range = SliderRange.of(parameter, composition);
        range = range.isBounded() ? range : SliderRange.around(parameter, now);
        double step = chance.nextGaussian() * SPREAD * range.span();
        yield range.rounded(
            now
                + (parameter.kind() == Parameter.Kind.INT
                    ? Math.copySign(Math.max(1, Math.abs(step)), step)
                    : step));
      }
      case BOOLEAN -> Boolean.toString(!Boolean.parseBoolean(value));
      case COLOUR -> Colours.text(nudged(Colours.colour(parameter.name(), value)));
      default -> parameter.choices().get(chance.nextInt(parameter.choices().size()));
    };
  }

  private int nudged(int colour) {
    float[] hsb = Color.RGBtoHSB(colour >> 16 & 255, colour >> 8 & 255, colour & 255, null);
    for (int i = 0; i < hsb.length; i++) {
      float moved = hsb[i] + (float) (chance.nextGaussian() * SPREAD / 2);
      hsb[i] = i == 0 ? moved : Math.max(0, Math.min(1, moved));
    }
    return colour & 0xFF000000 | Color.HSBtoRGB(hsb[0], hsb[1], hsb[2]) & 0xFFFFFF;
  }
}
