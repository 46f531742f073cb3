package sketchbook.stage;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import processing.core.PApplet;
import sketchbook.BadInputException;
import sketchbook.canvas.CanvasOptions;
import sketchbook.parameter.Parameter;
import sketchbook.picture.Page;
import sketchbook.recipe.Assignment;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Keyframes;
import sketchbook.support.Names;

/**
 * A composition's keyframes, applied to its parameters. Keys that its code no longer takes are
 * ignored.
 */
public final class Animation {
  private final Composition composition;
  private final Map<Parameter, List<Keyframes.Key>> tracks = new LinkedHashMap<>();

  public Animation(Composition composition) {
    this.composition = composition;
    composition
        .keyframes()
        .tracks()
        .forEach(
            (name, keys) -> {
              try {
                Parameter parameter =
                    Names.choose("parameter", name, composition.parameters(), Parameter::name);
                tracks.put(parameter, standard(parameter, keys));
              } catch (BadInputException editedAway) {
                // The keys stay in the settings, since an edit may bring the parameter back.
              }
            });
  }

  private static List<Keyframes.Key> standard(Parameter parameter, List<Keyframes.Key> keys) {
    return keys.stream()
        .map(key -> new Keyframes.Key(key.frame(), parameter.standard(key.value()), key.ease()))
        .toList();
  }

  /**
   * A composition with the names and values of its keys in their standard form. A bad one is an
   * error.
   */
  public static Composition checked(Composition composition) {
    Keyframes all = Keyframes.NONE;
    for (Map.Entry<String, List<Keyframes.Key>> track :
        composition.keyframes().tracks().entrySet()) {
      try {
        Parameter parameter =
            Names.choose("parameter", track.getKey(), composition.parameters(), Parameter::name);
        if (!all.of(parameter.name()).isEmpty()) {
          throw new BadInputException(parameter.name() + " is there twice. Keep one.");
        }
        all = all.with(parameter.name(), standard(parameter, track.getValue()));
      } catch (BadInputException e) {
        throw new BadInputException("In the keyframes: " + e.getMessage());
      }
    }
    return all.isEmpty() ? composition : composition.withKeyframes(all);
  }

  /**
   * A composition in which some parameters, each given as A..B, move through their values over its
   * clip.
   */
  public static Composition spread(Composition composition, List<Assignment> moves) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    Composition atStart = composition.withKeyframes(null);
    for (Assignment move : moves) {
      Parameter parameter =
          Names.choose("parameter", move.name(), composition.parameters(), Parameter::name);
      List<String> typed = List.of(move.value().split("\\.\\.", -1));
      if (typed.size() < 2) {
        throw new BadInputException(
            "--animate takes two values or more, as in "
                + parameter.name()
                + "=20..110, not "
                + Names.quoted(move.value())
                + ".");
      } else if (values.put(parameter.name(), typed.stream().map(parameter::standard).toList())
          != null) {
        throw new BadInputException("--animate names " + parameter.name() + " twice. Keep one.");
      }
      atStart = atStart.with(parameter.name(), typed.get(0));
    }
    Keyframes all = composition.keyframes();
    int frames = moves.isEmpty() ? 0 : framesOf(atStart);
    for (Map.Entry<String, List<String>> move : values.entrySet()) {
      all = all.with(move.getKey(), Keyframes.spread(move.getKey(), move.getValue(), frames));
    }
    return moves.isEmpty() ? composition : composition.withKeyframes(all);
  }

  private static int framesOf(Composition composition) {
    try (Stage stage =
        new Stage(composition.unheld(), asked -> Page.scaled(asked, 1), CanvasOptions.PLAIN)) {
      stage.advanceTo(1);
      return Math.min(FrameRange.MAX_FRAME, stage.askedLength().orElseGet(stage::fullLength));
    }
  }

  boolean isEmpty() {
    return tracks.isEmpty();
  }

  /** A parameter's value at a frame, which may be a fraction. */
  public String valueAt(Parameter parameter, double frame) {
    List<Keyframes.Key> keys = tracks.get(parameter);
    if (keys == null) {
      return composition.value(parameter);
    }
    int next = 0;
    while (next < keys.size() && keys.get(next).frame() <= frame) {
      next++;
    }
    if (next == 0 || next == keys.size()) {
      return keys.get(Math.max(0, next - 1)).value();
    }
    Keyframes.Key from = keys.get(next - 1);
    Keyframes.Key to = keys.get(next);
    return parameter.between(
        from.value(),
        to.value(),
        to.ease().at((frame - from.frame()) / (to.frame() - from.frame())));
  }

  /** The composition with the values of a frame. */
  public Composition at(double frame) {
    Composition now = composition;
    for (Parameter parameter : tracks.keySet()) {
      now = now.with(parameter.name(), valueAt(parameter, frame));
    }
    return now;
  }

  /** The parameters that move. */
  Set<String> names() {
    return tracks.keySet().stream().map(Parameter::name).collect(Collectors.toSet());
  }

  /** The composition for a run in which some parameters keep their values of one frame. */
  Composition fixedAt(double frame, Predicate<String> isFixed) {
    Composition fixed = composition;
    Keyframes moving = Keyframes.NONE;
    for (Map.Entry<Parameter, List<Keyframes.Key>> track : tracks.entrySet()) {
      String name = track.getKey().name();
      fixed = fixed.with(name, valueAt(track.getKey(), isFixed.test(name) ? frame : 1));
      moving = isFixed.test(name) ? moving : moving.with(name, track.getValue());
    }
    return fixed.withKeyframes(moving);
  }

  /** Puts the values of a frame into a running sketch. */
  void setFields(PApplet sketch, double frame) {
    Composition now = at(frame);
    for (Parameter parameter : tracks.keySet()) {
      Field field = fieldOf(sketch.getClass(), parameter.name());
      // The class may have been loaded anew, and then its enums are other objects than ours.
      Parameter own =
          parameter.kind() == Parameter.Kind.ENUM ? Parameter.ofField(field, sketch) : parameter;
      try {
        field.set(
            sketch,
            own.parse(now.file(parameter).map(Path::toString).orElse(now.value(parameter))));
      } catch (IllegalAccessException e) {
        throw new AssertionError(e);
      }
    }
  }

  private static Field fieldOf(Class<?> type, String name) {
    try {
      Field field = type.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException inherited) {
      return fieldOf(type.getSuperclass(), name);
    }
  }
}
