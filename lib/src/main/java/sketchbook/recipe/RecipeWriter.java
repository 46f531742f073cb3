package sketchbook.recipe;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import sketchbook.BadInputException;
import sketchbook.text.Numbers;

/** Writes a recipe as JSON, leaving out what it does not say. */
public final class RecipeWriter {
  /** The version of the format. A change to what a stored recipe means needs a new one. */
  static final int VERSION = 2;

  private static final JsonFactory JSON = new JsonFactory();

  private final JsonGenerator out;

  private RecipeWriter(JsonGenerator out) {
    this.out = out;
  }

  /** One line of ASCII, which every export format carries unharmed. */
  public static String compact(Recipe recipe) {
    String json = write(recipe, false);
    if (json.length() > RecipeReader.MOST_BYTES) {
      throw new BadInputException(
          "The recipe would be over its limit of 1 MB. Put long text in a file parameter.");
    }
    return json;
  }

  /** Indented, for people. */
  public static String pretty(Recipe recipe) {
    return write(recipe, true).replace("\" : ", "\": ") + "\n";
  }

  private static String write(Recipe recipe, boolean pretty) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      if (pretty) {
        out.useDefaultPrettyPrinter();
      } else {
        out.enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature());
      }
      new RecipeWriter(out).recipe(recipe);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void recipe(Recipe recipe) throws IOException {
    out.writeStartObject();
    field("version", VERSION);
    field("sketch", recipe.sketch());
    field("seed", recipe.conditions().seed());
    LocalDateTime clock = recipe.conditions().clock();
    field("clock", clock == null ? null : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(clock));
    out.writeObjectFieldStart("params");
    for (Map.Entry<String, Recipe.Value> param : recipe.params().entrySet()) {
      out.writeFieldName(param.getKey());
      value(out, param.getValue());
    }
    out.writeEndObject();
    layout(recipe.delivery().layout());
    frames(recipe.delivery().frames());
    options(recipe.delivery().options());
    sources(recipe.sources());
    out.writeEndObject();
  }

  private void options(OutputOptions options) throws IOException {
    field("quality", options.quality());
    field("transparent", options.transparent());
    field("plotter", options.plotter());
  }

  private void sources(Sources sources) throws IOException {
    input("source", sources.code());
    input("data", sources.data());
    if (!sources.files().isEmpty()) {
      out.writeObjectFieldStart("files");
      for (Map.Entry<String, InputFile> file : sources.files().entrySet()) {
        input(file.getKey(), file.getValue());
      }
      out.writeEndObject();
    }
  }

  /** Writes a parameter's value as the JSON type that suits it. */
  public static void value(JsonGenerator out, Recipe.Value value) throws IOException {
    if (value.quoted()) {
      out.writeString(value.text());
    } else {
      out.writeRawValue(value.text());
    }
  }

  private void layout(Layout layout) throws IOException {
    if (layout != Layout.UNSAID) {
      out.writeObjectFieldStart("canvas");
      field("size", layout.size());
      field("paper", layout.paper());
      field("dpi", layout.dpi());
      field("margin", layout.margin() == null ? null : Numbers.text(layout.margin()) + "mm");
      out.writeEndObject();
    }
  }

  private void frames(Frames frames) throws IOException {
    if (frames != Frames.UNSAID) {
      out.writeObjectFieldStart("frames");
      field("still", frames.still() == null ? null : frames.still().frame());
      if (frames.span() instanceof Frames.Range range) {
        field("first", range.first());
        field("last", range.last());
      } else if (frames.span() instanceof Frames.Length length) {
        field("seconds", length.seconds());
      }
      field("fps", frames.fps());
      out.writeEndObject();
    }
  }

  private void input(String name, InputFile input) throws IOException {
    if (input != null) {
      out.writeObjectFieldStart(name);
      field("fingerprint", input.fingerprint());
      if (!input.paths().isEmpty()) {
        out.writeFieldName("paths");
        out.writeArray(input.paths().toArray(String[]::new), 0, input.paths().size());
      }
      out.writeEndObject();
    }
  }

  private void field(String name, Object value) throws IOException {
    if (value instanceof Number number) {
      out.writeFieldName(name);
      out.writeNumber(Numbers.text(number));
    } else if (value instanceof Boolean truth) {
      out.writeBooleanField(name, truth);
    } else if (value != null) {
      out.writeStringField(name, value.toString());
    }
  }
}
