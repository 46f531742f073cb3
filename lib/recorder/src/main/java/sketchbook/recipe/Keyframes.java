package sketchbook.recipe;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.geometry.Ease;
import sketchbook.support.Names;

/**
 * How some parameters move over time. It is immutable.
 *
 * @param tracks the keys of each parameter, by its name, in the order of their frames
 */
public record Keyframes(Map<String, List<Key>> tracks) {
  public static final Keyframes NONE = new Keyframes(Map.of());

  /** How a value makes its way to a key. */
  public enum Easing {
    LINEAR,
    IN,
    OUT,
    IN_OUT,
    HOLD;

    /** The share of the way at a share of the time. */
    public double at(double time) {
      return switch (this) {
        case LINEAR -> time;
        case IN -> 1 - Ease.out(1 - time);
        case OUT -> Ease.out(time);
        case IN_OUT -> Ease.inOut(time);
        case HOLD -> 0;
      };
    }

    @Override
    public String toString() {
      return Names.dashed(name());
    }
  }

  /** A value at a frame. {@code ease} shapes the way to it. */
  public record Key(int frame, String value, Easing ease) {}

  public Keyframes {
    Map<String, List<Key>> sorted = new TreeMap<>();
    tracks.forEach(
        (name, keys) -> {
          List<Key> inOrder = keys.stream().sorted(Comparator.comparingInt(Key::frame)).toList();
          for (int i = 1; i < inOrder.size(); i++) {
            if (inOrder.get(i).frame == inOrder.get(i - 1).frame) {
              throw new BadInputException(
                  name + " has two keys at frame " + inOrder.get(i).frame + ". Keep one.");
            }
          }
          if (!inOrder.isEmpty()) {
            sorted.put(name, inOrder);
          }
        });
    tracks = Collections.unmodifiableMap(sorted);
  }

  /**
   * Values spaced evenly over some frames. If the last is the first, it falls just past the end, so
   * that a loop has no doubled frame.
   */
  public static List<Key> spread(String name, List<String> values, int frames) {
    int steps = values.size() - 1;
    int span = values.get(0).equals(values.get(steps)) ? frames : frames - 1;
    if (span < steps) {
      throw new BadInputException(
          "The clip has "
              + frames
              + " frames, too few for "
              + values.size()
              + " values of "
              + name
              + ". Add --duration.");
    }
    return IntStream.rangeClosed(0, steps)
        .mapToObj(
            i ->
                new Key(
                    1 + (int) Math.round((double) i * span / steps), values.get(i), Easing.LINEAR))
        .toList();
  }

  public boolean isEmpty() {
    return tracks.isEmpty();
  }

  public List<Key> of(String name) {
    return tracks.getOrDefault(name, List.of());
  }

  public Optional<Key> at(String name, int frame) {
    return of(name).stream().filter(key -> key.frame == frame).findFirst();
  }

  /** The last frame that must be shown. A loop's last key is its first frame again, and is not. */
  public int lastFrame() {
    return tracks.values().stream()
        .mapToInt(
            keys ->
                keys.get(keys.size() - 1).frame
                    - (keys.get(0).value.equals(keys.get(keys.size() - 1).value) ? 1 : 0))
        .max()
        .orElse(0);
  }

  /** With a parameter's keys replaced. */
  public Keyframes with(String name, List<Key> keys) {
    Map<String, List<Key>> next = new HashMap<>(tracks);
    next.put(name, keys);
    return new Keyframes(next);
  }

  /** With a key, in place of any at its frame. */
  public Keyframes with(String name, Key key) {
    return with(
        name,
        Stream.concat(without(name, key.frame, key.frame).of(name).stream(), Stream.of(key))
            .toList());
  }

  /** Without a parameter's keys from one frame to another. */
  public Keyframes without(String name, int first, int last) {
    return with(
        name, of(name).stream().filter(key -> key.frame < first || key.frame > last).toList());
  }
}
