package sketchbook.recipe;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sketchbook.BadInputException;
import sketchbook.support.Names;

/**
 * A JSON value: text for a scalar, or else the members of an object or the items of a list.
 *
 * @param length how many characters an object or a list took
 */
record JsonValue(String name, JsonToken type, String text, List<JsonValue> children, long length) {
  /** Reads the value that a parser stands on. */
  static JsonValue read(String name, JsonParser parser) throws IOException {
    JsonToken type = parser.currentToken();
    if (type.isScalarValue()) {
      return new JsonValue(
          name,
          type,
          type == JsonToken.VALUE_NULL ? "" : parser.getText(),
          List.of(),
          parser.getTextLength());
    }
    long start = parser.currentLocation().getCharOffset();
    List<JsonValue> children = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      String childName = name;
      if (type == JsonToken.START_OBJECT) {
        childName = parser.currentName();
        parser.nextToken();
      }
      if (children.size() == Take.MAX_EVENTS) {
        throw Names.key(name).equals("input")
            ? TakeJson.tooMany()
            : new BadInputException(name + " has too many items.");
      }
      children.add(read(childName, parser));
    }
    return new JsonValue(
        name, type, null, children, parser.currentLocation().getCharOffset() - start);
  }

  /** Checks that this is an object and, if any keys are given, that it has no others. */
  JsonValue object(String... keys) {
    if (type != JsonToken.START_OBJECT) {
      throw new BadInputException(name + " must be a JSON object, in { }.");
    }
    Set<String> seen = new HashSet<>();
    List<String> known = List.of(keys);
    for (JsonValue child : children) {
      String key =
          known.isEmpty() || known.contains(child.name)
              ? child.name
              : Names.choose("key", child.name, known, each -> each);
      if (!seen.add(key)) {
        throw new BadInputException("The key " + Names.quoted(key) + " is there twice. Keep one.");
      }
    }
    return this;
  }

  Optional<JsonValue> member(String key) {
    return Names.find(key, children, JsonValue::name)
        .filter(node -> node.type != JsonToken.VALUE_NULL);
  }

  /** The members of a member, which must be an object if it is there. */
  List<JsonValue> members(String key) {
    return member(key).map(node -> node.object().children).orElse(List.of());
  }

  String scalar() {
    if (text == null) {
      throw new BadInputException(name + " must be a single value.");
    }
    return text;
  }

  /** A member's text, or null. */
  String text(String key) {
    return member(key).map(JsonValue::scalar).orElse(null);
  }

  Boolean truth(String key) {
    return member(key).map(node -> Names.truth(key, node.scalar())).orElse(null);
  }
}
