package sketchbook.pairs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.picture.Page;
import sketchbook.recipe.Size;

/** A small sketch that uses a few features together. */
record Mixture(String renderer, Map<Part, Form> parts) {
  static final int FRAMES = 8;
  static final List<String> RENDERERS = List.of("JAVA2D", "P2D", "P3D");

  /** Few enough that one feature seldom switches off the two whose meeting is tested. */
  private static final int PARTS_EACH = 4;

  /**
   * Mixtures in which every two parts meet, every part meets every renderer, and every form is
   * used.
   */
  static List<Mixture> coveringAllPairs(Random chance) {
    Set<Set<Object>> missing = new HashSet<>();
    for (Part part : Part.values()) {
      RENDERERS.forEach(renderer -> missing.add(Set.of(part, renderer)));
      part.forms().forEach(form -> missing.add(Set.of(form)));
      EnumSet.complementOf(EnumSet.of(part)).forEach(other -> missing.add(Set.of(part, other)));
    }
    List<Mixture> all = new ArrayList<>();
    while (!missing.isEmpty()) {
      Mixture best =
          Stream.generate(() -> any(chance))
              .limit(300)
              .max(Comparator.comparingLong(each -> each.pairs().filter(missing::contains).count()))
              .orElseThrow();
      best.pairs().forEach(missing::remove);
      all.add(best);
    }
    return all;
  }

  /** The reverse of {@link #toString}. */
  static Mixture named(String name) {
    List<String> words = List.of(name.split(" "));
    Map<Part, Form> parts = new EnumMap<>(Part.class);
    for (String word : words.subList(1, words.size())) {
      Part part = Part.valueOf(word.replaceAll("\\d", ""));
      parts.put(part, part.forms().get(Integer.parseInt(word.replaceAll("\\D", "")) - 1));
    }
    return new Mixture(words.get(0), parts);
  }

  private static Mixture any(Random chance) {
    Map<Part, Form> parts = new EnumMap<>(Part.class);
    while (parts.size() < PARTS_EACH) {
      Part part = Part.values()[chance.nextInt(Part.values().length)];
      parts.put(part, part.forms().get(chance.nextInt(part.forms().size())));
    }
    return new Mixture(RENDERERS.get(chance.nextInt(RENDERERS.size())), parts);
  }

  private Stream<Set<Object>> pairs() {
    return parts.keySet().stream()
        .flatMap(
            part ->
                Stream.concat(
                    Stream.of(Set.<Object>of(part, renderer), Set.<Object>of(parts.get(part))),
                    parts.keySet().stream()
                        .filter(other -> other.compareTo(part) > 0)
                        .map(other -> Set.<Object>of(part, other))));
  }

  boolean has(Part part) {
    return parts.containsKey(part);
  }

  Mixture without(Part part) {
    return only((each, form) -> each != part);
  }

  Mixture only(BiPredicate<Part, Form> wanted) {
    Map<Part, Form> kept = new EnumMap<>(parts);
    kept.entrySet().removeIf(part -> !wanted.test(part.getKey(), part.getValue()));
    return new Mixture(renderer, kept);
  }

  private String joined(Function<Form, String> text, String between) {
    return parts.values().stream()
        .map(text)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(between));
  }

  /** The output's size, before any enlarging. */
  Size page() {
    return has(Part.FIT) ? parts.get(Part.FIT).page : new Size(120, 90);
  }

  String options() {
    int times = has(Part.SIZE) ? parts.get(Part.SIZE).enlargement : 1;
    return joined(form -> form.options, " ") + " --size " + Page.scaled(page(), times).pixels();
  }

  List<Form.Event> events() {
    return parts.values().stream().flatMap(form -> form.events.stream()).toList();
  }

  /** Its keyframes and its take, with some more events. */
  String preset(List<Form.Event> more) {
    String keys = "': [{'frame': 1, 'value': 5}, {'frame': 8, 'value': 70}]";
    String events =
        Stream.concat(events().stream(), more.stream())
            .sorted(Comparator.comparingInt(Form.Event::frame))
            .map(Form.Event::json)
            .collect(Collectors.joining(", "));
    return ("{"
            + joined(form -> form.preset, "")
            + "'keyframes': {"
            + joined(form -> form.moved == null ? null : "'" + form.moved + keys, ", ")
            + "}, 'input': ["
            + events
            + "]}")
        .replace('\'', '"');
  }

  /** The class Mixed. Its variable slow adds work that draws nothing. */
  String code() {
    String wipe = joined(form -> form.wipe, "");
    return """
    import java.util.*;
    import java.util.concurrent.*;
    import processing.core.*;
    public class Mixed extends PApplet {
      int slow = 0;
      int noted;
      volatile double sum;
      %s
      public void settings() { size(120, 90, %s); pixelDensity(1); }
      public void setup() { frameRate(20); randomSeed(3); noStroke(); background(30); %s }
      public void keyReleased() { noted++; }
      void work() { double all = 0; for (int i = 0; i < slow; i++) all += Math.sqrt(i); sum = all; }
      public void draw() {
        work();
        %s
        fill(240, 200, 160);
        %s
        fill(230, 120, 60);
        translate(30 + millis() * 0.1f, 45);
        rotate(millis() * 0.002f);
        if (g.is3D()) { directionalLight(255, 255, 255, 0.4f, 0.7f, -0.6f); rotateX(0.6f); rotateY(0.7f); box(30); }
        else rect(-16, -12, 32, 24);
      }
    }
    """
        .formatted(
            joined(form -> form.members, ""),
            renderer,
            joined(form -> form.setup, ""),
            wipe.isEmpty() ? "background(30);" : wipe,
            joined(form -> form.draw, ""));
  }

  @Override
  public String toString() {
    return renderer
        + parts.keySet().stream()
            .map(part -> " " + part + (part.forms().indexOf(parts.get(part)) + 1))
            .collect(Collectors.joining());
  }
}
