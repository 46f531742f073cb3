package sketchbook.recipe;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import sketchbook.BadInputException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/**
 * Keyframes as JSON: for each parameter, a list of objects with a frame, a value and perhaps an
 * ease.
 */
final class KeyframesJson {
  private static final Pattern BARE =
      Pattern.compile("true|false|-?(0|[1-9]\\d{0,15})(\\.\\d{1,20})?");

  private KeyframesJson() {}

  static Keyframes read(JsonValue node) {
    Map<String, List<Keyframes.Key>> tracks = new HashMap<>();
    for (JsonValue track : node.object().children()) {
      if (track.type() != JsonToken.START_ARRAY) {
        throw new BadInputException(
            "The keyframes of " + track.name() + " must be a list, in [ ].");
      }
      try {
        tracks.put(track.name(), track.children().stream().map(KeyframesJson::key).toList());
      } catch (BadInputException e) {
        throw new BadInputException("In the keyframes of " + track.name() + ": " + e.getMessage());
      }
    }
    return new Keyframes(tracks);
  }

  private static Keyframes.Key key(JsonValue node) {
    node.object("frame", "value", "ease");
    if (node.text("frame") == null || node.text("value") == null) {
      throw new BadInputException("Each key needs a frame and a value.");
    }
    return new Keyframes.Key(
        Numbers.whole("A key's frame", node.text("frame"), 1, FrameRange.MAX_FRAME + 1),
        node.text("value"),
        Names.choose(
            "ease",
            Objects.toString(node.text("ease"), "linear"),
            List.of(Keyframes.Easing.values()),
            Keyframes.Easing::toString));
  }

  /** The value of an option: the JSON itself, or "none". */
  static Keyframes parse(String text) {
    if (text.strip().equalsIgnoreCase("none")) {
      return Keyframes.NONE;
    }
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      if (parser.nextToken() != null) {
        return read(JsonValue.read("--keyframes", parser));
      }
    } catch (IOException notJson) {
      // The error below says what is wanted.
    }
    throw new BadInputException(
        "--keyframes takes JSON as in a preset, or none, and not "
            + Names.quoted(text)
            + ". For a file, use --preset.");
  }

  static String text(Keyframes keyframes) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      write(keyframes, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static void write(Keyframes keyframes, JsonGenerator out) throws IOException {
    out.writeStartObject();
    for (Map.Entry<String, List<Keyframes.Key>> track : keyframes.tracks().entrySet()) {
      out.writeArrayFieldStart(track.getKey());
      for (Keyframes.Key key : track.getValue()) {
        out.writeStartObject();
        out.writeNumberField("frame", key.frame());
        out.writeFieldName("value");
        RecipeWriter.value(
            out, new Recipe.Value(key.value(), !BARE.matcher(key.value()).matches()));
        if (key.ease() != Keyframes.Easing.LINEAR) {
          out.writeStringField("ease", key.ease().toString());
        }
        out.writeEndObject();
      }
      out.writeEndArray();
    }
    out.writeEndObject();
  }
}
