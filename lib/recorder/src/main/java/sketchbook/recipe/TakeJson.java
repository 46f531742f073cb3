package sketchbook.recipe;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/** A take as people read and write it: a list with an object for each event. */
final class TakeJson {
  private static final List<String> MODIFIERS = List.of("shift", "ctrl", "meta", "alt");

  private record Named(String name, char key, int code) {}

  private static final List<Named> NAMED =
      List.of(
          new Named("backspace", '\b', 8),
          new Named("tab", '\t', 9),
          new Named("enter", '\n', 10),
          new Named("escape", (char) 27, 27),
          new Named("space", ' ', 32),
          new Named("delete", (char) 127, 127),
          new Named("shift", Input.Key.CODED, 16),
          new Named("control", Input.Key.CODED, 17),
          new Named("alt", Input.Key.CODED, 18),
          new Named("left", Input.Key.CODED, 37),
          new Named("up", Input.Key.CODED, 38),
          new Named("right", Input.Key.CODED, 39),
          new Named("down", Input.Key.CODED, 40));

  private TakeJson() {}

  static BadInputException tooMany() {
    return new BadInputException(
        "Event "
            + (Take.MAX_EVENTS + 1)
            + " of input is past the limit of "
            + Take.MAX_EVENTS
            + " events. Shorten the take.");
  }

  /** The events may come in any order of frames. Those of one frame keep theirs. */
  static Take read(JsonValue list) {
    List<Input> events = new ArrayList<>();
    Input.Mouse pointer = Input.Mouse.of(1, Input.MouseAction.MOVE, 0, 0);
    for (JsonValue item : list.children()) {
      try {
        Input event = event(item, pointer);
        pointer = event instanceof Input.Mouse mouse ? mouse : pointer;
        events.add(event);
      } catch (BadInputException e) {
        throw new BadInputException(
            "Event " + (events.size() + 1) + " of input: " + e.getMessage());
      }
    }
    events.sort(Comparator.comparingInt(Input::frame));
    return new Take(events);
  }

  private static Input event(JsonValue item, Input.Mouse pointer) {
    if (item.type() != JsonToken.START_OBJECT) {
      throw new BadInputException("It must be a JSON object, in { }.");
    }
    String mouse = item.text("mouse");
    if ((mouse == null) == (item.text("keyboard") == null)) {
      item.object("frame", "mouse", "keyboard", "x", "y", "button", "count", "key", "code", "with");
      throw new BadInputException("It needs either \"mouse\" or \"keyboard\".");
    } else if (mouse == null) {
      return key(item.object("frame", "keyboard", "key", "code", "with"));
    }
    item.object("frame", "mouse", "x", "y", "button", "count", "with");
    Input.MouseAction action =
        Names.key(mouse).equals("drag")
            ? Input.MouseAction.MOVE
            : choose("mouse action", mouse, Input.MouseAction.values());
    boolean placed =
        action == Input.MouseAction.MOVE || item.text("x") != null || item.text("y") != null;
    String button = item.text("button");
    String count = item.text("count");
    return new Input.Mouse(
        frame(item),
        action,
        placed ? Take.coordinate("x", needed(item, "x")) : pointer.x(),
        placed ? Take.coordinate("y", needed(item, "y")) : pointer.y(),
        button == null ? Input.Button.LEFT : choose("button", button, Input.Button.values()),
        count == null ? 1 : Numbers.whole("count", count, Short.MIN_VALUE, Short.MAX_VALUE),
        modifiers(item));
  }

  private static Input key(JsonValue item) {
    String code = item.text("code");
    String text =
        code != null && item.text("key") == null
            ? String.valueOf(Input.Key.CODED)
            : needed(item, "key");
    Named key =
        text.length() == 1 && !Character.isSurrogate(text.charAt(0))
            ? new Named(text, text.charAt(0), usualCode(text.charAt(0)))
            : Names.choose("key named", text, NAMED, Named::name);
    return new Input.Key(
        frame(item),
        choose("keyboard action", item.text("keyboard"), Input.KeyAction.values()),
        key.key,
        code == null ? key.code : Numbers.whole("code", code, 0, Integer.MAX_VALUE),
        modifiers(item));
  }

  private static int usualCode(char key) {
    return key < 128 ? Character.toUpperCase(key) : 0;
  }

  private static int frame(JsonValue item) {
    return Numbers.whole("frame", needed(item, "frame"), 1, FrameRange.MAX_FRAME);
  }

  private static int modifiers(JsonValue item) {
    int all = 0;
    for (String name : Objects.toString(item.text("with"), "").split("\\+")) {
      all |=
          name.isBlank()
              ? 0
              : 1 << MODIFIERS.indexOf(Names.choose("modifier", name, MODIFIERS, each -> each));
    }
    return all;
  }

  private static String needed(JsonValue item, String key) {
    return item.member(key)
        .orElseThrow(() -> new BadInputException("It needs \"" + key + "\"."))
        .scalar();
  }

  private static <T extends Enum<T>> T choose(String kind, String name, T[] options) {
    return Names.choose(kind, name, List.of(options), TakeJson::word);
  }

  private static String word(Enum<?> option) {
    return option.name().toLowerCase(Locale.ROOT);
  }

  /** Writes an event's members, but for those that the reader would supply. */
  static void write(Input event, JsonGenerator out) throws IOException {
    out.writeNumberField("frame", event.frame());
    if (event instanceof Input.Mouse mouse) {
      out.writeStringField("mouse", word(mouse.action()));
      out.writeNumberField("x", mouse.x());
      out.writeNumberField("y", mouse.y());
      if (mouse.button() != Input.Button.LEFT) {
        out.writeStringField("button", word(mouse.button()));
      }
      if (mouse.count() != 1) {
        out.writeNumberField("count", mouse.count());
      }
    } else if (event instanceof Input.Key key) {
      out.writeStringField("keyboard", word(key.action()));
      Optional<Named> named =
          NAMED.stream()
              .filter(each -> each.key == key.key() && each.code == key.code())
              .findFirst();
      if (named.isPresent() || key.key() != Input.Key.CODED) {
        out.writeStringField("key", named.map(Named::name).orElse(String.valueOf(key.key())));
      }
      if (named.isEmpty() && (key.key() == Input.Key.CODED || key.code() != usualCode(key.key()))) {
        out.writeNumberField("code", key.code());
      }
    }
    if (event.modifiers() != 0) {
      out.writeStringField(
          "with",
          MODIFIERS.stream()
              .filter(name -> (event.modifiers() >> MODIFIERS.indexOf(name) & 1) != 0)
              .collect(Collectors.joining("+")));
    }
  }
}
