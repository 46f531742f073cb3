package sketchbook.recipe;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import sketchbook.BadInputException;
import sketchbook.support.Numbers;

/** Writes a recipe as JSON, leaving out what it does not say. */
public final class RecipeWriter {
  /** The version of the format. A change to what a stored recipe means needs a new one. */
  static final int VERSION = 2;

  private static final JsonFactory JSON = new JsonFactory();

  /** A take of up to this many events stays readable in an export. */
  private static final int FEW_EVENTS = 8;

  private final JsonGenerator out;

  private RecipeWriter(JsonGenerator out) {
    this.out = out;
  }

  /** One line of ASCII, which every export format carries unharmed. */
  public static String compact(Recipe recipe) {
    return compact(recipe, null);
  }

  /** As {@link #compact(Recipe)}, but it points to a file for its take, unless that is null. */
  public static String compact(Recipe recipe, TakeFile apart) {
    String json = write(recipe, false, apart);
    if (json.length() > RecipeReader.MOST_WITHOUT_INPUT
        && write(recipe.withoutTake(), false, null).length() > RecipeReader.MOST_WITHOUT_INPUT) {
      throw new BadInputException(
          "The recipe would be over its limit of 1 MB. Put long text in a file parameter.");
    }
    return json;
  }

  /** Indented, for people. */
  public static String pretty(Recipe recipe) {
    return write(recipe, true, null).replace("\" : ", "\": ").replace("\r\n", "\n") + "\n";
  }

  private static String write(Recipe recipe, boolean pretty, TakeFile apart) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      if (pretty) {
        out.useDefaultPrettyPrinter();
      } else {
        out.enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature());
      }
      out.writeStartObject();
      RecipeWriter writer = new RecipeWriter(out);
      writer.recipe(recipe);
      writer.take(recipe.conditions().take(), pretty, apart);
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void recipe(Recipe recipe) throws IOException {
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
    field("shutter", recipe.conditions().shutter().degrees());
    field("samples", recipe.conditions().shutter().samples());
    sources(recipe.sources());
  }

  private void take(Take take, boolean pretty, TakeFile apart) throws IOException {
    if (take == null || take.isEmpty()) {
      return;
    } else if (apart != null) {
      input("input", new InputFile(apart.fingerprint(), List.of()));
      return;
    } else if (!pretty && take.events().size() > FEW_EVENTS) {
      field("input", PackedTake.pack(take));
      return;
    }
    out.writeArrayFieldStart("input");
    // The printer would give each member a line, where a line to an event reads better.
    PrettyPrinter printer = out.getPrettyPrinter();
    for (Input event : take.events()) {
      StringWriter line = new StringWriter();
      try (JsonGenerator one = JSON.createGenerator(line)) {
        one.enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature());
        one.writeStartObject();
        TakeJson.write(event, one);
        one.writeEndObject();
      }
      out.setPrettyPrinter(null);
      out.writeRawValue((pretty ? "\n    " : "") + line);
      out.setPrettyPrinter(printer);
    }
    out.writeEndArray();
  }

  private void options(OutputOptions options) throws IOException {
    field("quality", options.quality());
    field("transparent", options.transparent());
    field("plotter", options.plotter());
    Plotting plotting = options.plotting();
    field("hideLines", plotting.hideLines());
    field("hatch", plotting.hatch());
    field("pen", plotting.pen() == null ? null : Numbers.text(plotting.pen()) + "mm");
  }

  private void sources(Sources sources) throws IOException {
    input("source", sources.code());
    input("data", sources.data());
    input("audio", sources.audio());
    field("original", sources.original());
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
      field(
          "fps",
          frames.fps() == null
              ? null
              : FrameRates.fraction(frames.fps()).<Object>map(text -> text).orElse(frames.fps()));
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
