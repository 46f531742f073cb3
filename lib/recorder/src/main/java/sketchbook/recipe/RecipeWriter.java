package sketchbook.recipe;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import sketchbook.BadInputException;
import sketchbook.support.Numbers;

/** Writes a recipe as JSON, leaving out what it does not say. */
public final class RecipeWriter {
  /** The version of the format. A change to what a stored recipe means needs a new one. */
  static final int VERSION = 4;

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

  /** A recipe on one line, which points to a file for its take, unless that is null. */
  public static String compact(Recipe recipe, TakeFile apart) {
    String json = write(recipe, false, apart);
    if (json.length() > RecipeReader.MAX_WITHOUT_INPUT
        && write(recipe.with(recipe.settings().without(Settings.INPUT)), false, null).length()
            > RecipeReader.MAX_WITHOUT_INPUT) {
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
      writer.take(recipe.settings().get(Settings.INPUT).orElse(Take.NONE), pretty, apart);
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void recipe(Recipe recipe) throws IOException {
    field("version", VERSION);
    field("sketch", recipe.sketch());
    settings(
        recipe.settings().only(setting -> setting.key().isPresent() && setting != Settings.INPUT));
    out.writeObjectFieldStart("params");
    for (Map.Entry<String, Recipe.Value> param : recipe.params().entrySet()) {
      out.writeFieldName(param.getKey());
      value(out, param.getValue());
    }
    out.writeEndObject();
    sources(recipe.sources());
  }

  /** The table has the settings of one object, such as canvas, next to each other. */
  private void settings(SettingValues values) throws IOException {
    String open = "";
    for (Setting<?> setting : values.given()) {
      String[] path = setting.key().orElseThrow().split("\\.");
      String group = path.length == 1 ? "" : path[0];
      if (!group.equals(open) && !open.isEmpty()) {
        out.writeEndObject();
      }
      if (!group.equals(open) && !group.isEmpty()) {
        out.writeObjectFieldStart(group);
      }
      open = group;
      setting(
          path[path.length - 1],
          values.get(setting).orElseThrow(),
          values.text(setting).orElseThrow());
    }
    if (!open.isEmpty()) {
      out.writeEndObject();
    }
  }

  private void setting(String name, Object value, String text) throws IOException {
    if (value instanceof FrameRange range) {
      field("first", range.first());
      field("last", range.last());
    } else if (value instanceof Keyframes keyframes) {
      out.writeFieldName(name);
      KeyframesJson.write(keyframes, out);
    } else if (value instanceof InputFile file) {
      input(name, file.equals(InputFile.NONE) ? null : file);
    } else {
      // A length or a fraction is a number too, but is written as text.
      boolean bare =
          value instanceof Boolean
              || value instanceof Number number && text.equals(Numbers.text(number));
      field(name, bare ? value : text);
    }
  }

  private void take(Take take, boolean pretty, TakeFile apart) throws IOException {
    if (take.isEmpty()) {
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

  private void sources(Sources sources) throws IOException {
    input("source", sources.code());
    input("data", sources.data());

    field("original", sources.original());
    MadeWith made = sources.madeWith();
    if (made != null) {
      out.writeObjectFieldStart("madeWith");
      field("sketchbook", made.sketchbook());
      field("commit", made.commit());
      field("processing", made.processing());
      field("java", made.java());
      out.writeEndObject();
    }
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
