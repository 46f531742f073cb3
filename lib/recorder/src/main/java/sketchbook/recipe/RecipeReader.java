package sketchbook.recipe;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sketchbook.BadInputException;
import sketchbook.support.ErrorText;
import sketchbook.support.Numbers;
import sketchbook.support.TextFile;

/**
 * Reads a recipe or a preset. Letter case, comments and encodings may vary, but an unknown key or a
 * bad value is an error.
 */
public final class RecipeReader {
  /** The largest size of a recipe in bytes, with its recorded mouse and keys. */
  public static final int MAX_BYTES = 32_000_000;

  /** The largest size in bytes without them. */
  static final int MAX_WITHOUT_INPUT = 1_000_000;

  private static final Pattern INPUT_KEY = Pattern.compile("(?i)\"input\"");

  private static final String TOO_LARGE =
      "A recipe is limited to 1 MB, or 32 MB with its input, and this is larger.";
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          // So that the error for a NaN can name its parameter.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private RecipeReader() {}

  /**
   * Reads a .json file, and tells if its encoding had to be guessed. A {@link TakeFile} is looked
   * for in {@code takes}.
   */
  public static Recipe read(Path file, Consumer<String> notes, List<Path> takes) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] json = in.readNBytes(MAX_BYTES + 1);
      Recipe recipe = parse(json, file, takes);
      if (TextFile.isWindows1252(json)) {
        notes.accept(
            file
                + " is not UTF-8, so it was read as Windows-1252. If its accents are wrong, save it"
                + " as UTF-8.");
      }
      return recipe;
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + ErrorText.of(e) + ".");
    }
  }

  /** Reads JSON that came from a file, which errors name. */
  public static Recipe parse(byte[] json, Path file, List<Path> takes) {
    String text = TextFile.decode(json, file);
    if (json.length > MAX_WITHOUT_INPUT && !INPUT_KEY.matcher(text).find()) {
      throw new BadInputException(file + ": " + TOO_LARGE);
    }
    try (JsonParser parser = JSON.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new BadInputException("It is empty. The smallest recipe is {}.");
      }
      JsonValue root = JsonValue.read("A recipe", parser);
      if (parser.nextToken() != null) {
        throw new BadInputException("There is more after the closing }. Keep one recipe a file.");
      }
      if (text.length() - root.member("input").map(JsonValue::length).orElse(0L)
          > MAX_WITHOUT_INPUT) {
        throw new BadInputException(TOO_LARGE);
      }
      return recipe(root, takes);
    } catch (StreamConstraintsException e) {
      throw new BadInputException(
          file
              + (e.getOriginalMessage().contains("nesting")
                  ? " has brackets nested too deeply"
                  : " has a number or a name that is too long")
              + " to be a recipe.");
    } catch (JsonProcessingException e) {
      if (json.length > MAX_BYTES) {
        throw new BadInputException(file + ": " + TOO_LARGE);
      }
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new BadInputException(
          file
              + " is not valid JSON"
              + line
              + ": "
              + e.getOriginalMessage()
                  .replaceFirst("(?s) \\((start marker|for \\w+ starting) at.*", ""));
    } catch (IOException | BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    }
  }

  private static Recipe recipe(JsonValue root, List<Path> takes) {
    // The version comes first: a newer one explains any key that this release does not know.
    String version = root.object().text("version");
    if (version != null
        && Numbers.whole("version", version, 1, Double.POSITIVE_INFINITY) > RecipeWriter.VERSION) {
      throw new BadInputException(
          "It is a version "
              + version
              + " recipe, and this Sketchbook reads up to version "
              + RecipeWriter.VERSION
              + ". Update Sketchbook.");
    }
    try {
      root.object(
          Stream.of(
                  Stream.of("version", "sketch", "params"),
                  keysIn(""),
                  Stream.of("source", "data", "files", "original", "madeWith"))
              .flatMap(keys -> keys)
              .toArray(String[]::new));
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + " A sketch's parameters go inside \"params\".");
    }
    Map<String, Recipe.Value> params = new LinkedHashMap<>();
    for (JsonValue param : root.members("params")) {
      params.put(
          param.name(),
          new Recipe.Value(param.scalar(), !param.type().isNumeric() && !param.type().isBoolean()));
    }
    Map<String, InputFile> files = new LinkedHashMap<>();
    for (JsonValue file : root.members("files")) {
      files.put(file.name(), input(file));
    }
    SettingValues settings = settings(root, takes);
    // Exports up to version 3 name no fit, and were all extended.
    boolean isOldExport = root.member("source").isPresent() && !settings.has(Settings.FIT);
    return new Recipe(
        root.text("sketch"),
        isOldExport ? settings.with(Settings.FIT, Fit.EXTEND) : settings,
        params,
        new Sources(
            root.member("source").map(RecipeReader::input).orElse(null),
            root.member("data").map(RecipeReader::input).orElse(null),
            files,
            root.text("original"),
            root.member("madeWith").map(RecipeReader::madeWith).orElse(null)));
  }

  /** The keys of the settings in one object: "canvas.", "frames.", or "" for the top. */
  private static Stream<String> keysIn(String prefix) {
    return Stream.concat(
            Settings.all().stream().flatMap(setting -> setting.key().stream()),
            Stream.of("frames.last"))
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()).split("\\.")[0])
        .distinct();
  }

  private static SettingValues settings(JsonValue root, List<Path> takes) {
    SettingValues values = SettingValues.NONE;
    for (Setting<?> setting : Settings.all()) {
      Optional<JsonValue> node = setting.key().flatMap(key -> find(root, key));
      if (setting == Settings.FRAMES) {
        Optional<JsonValue> last = find(root, "frames.last");
        String range =
            node.map(JsonValue::scalar).orElse("1") + ".." + last.map(JsonValue::scalar).orElse("");
        values = node.or(() -> last).isEmpty() ? values : values.withText(setting, range);
      } else if (node.isPresent() && setting == Settings.INPUT) {
        values = values.with(Settings.INPUT, take(node.get(), takes));
      } else if (node.isPresent() && setting == Settings.KEYFRAMES) {
        values = values.with(Settings.KEYFRAMES, KeyframesJson.read(node.get()));
      } else if (node.isPresent() && setting.type() == InputFile.class) {
        values = withFile(values, setting, node.get());
      } else if (node.isPresent()) {
        values = values.withText(setting, node.get().scalar());
      }
    }
    return values;
  }

  private static Optional<JsonValue> find(JsonValue root, String key) {
    String[] path = key.split("\\.");
    return path.length == 1
        ? root.member(key)
        : root.member(path[0])
            .flatMap(
                group ->
                    group.object(keysIn(path[0] + ".").toArray(String[]::new)).member(path[1]));
  }

  /** A preset may simply name the file. */
  private static <T> SettingValues withFile(
      SettingValues values, Setting<T> setting, JsonValue node) {
    InputFile file =
        node.type() == JsonToken.VALUE_STRING
            ? new InputFile(null, List.of(node.text()))
            : input(node);
    return file.paths().isEmpty() ? values : values.with(setting, setting.type().cast(file));
  }

  private static Take take(JsonValue input, List<Path> takes) {
    return switch (input.type()) {
      case START_ARRAY -> TakeJson.read(input);
      case VALUE_STRING -> PackedTake.unpack(input.text());
      default ->
          TakeFile.find(
              input
                  .member("fingerprint")
                  .orElseThrow(
                      () -> new BadInputException("input must be a list of events, in [ ]."))
                  .scalar(),
              takes);
    };
  }

  private static InputFile input(JsonValue node) {
    node.object("fingerprint", "paths");
    List<JsonValue> paths = node.member("paths").map(JsonValue::children).orElse(List.of());
    return new InputFile(node.text("fingerprint"), paths.stream().map(JsonValue::scalar).toList());
  }

  private static MadeWith madeWith(JsonValue node) {
    node.object("sketchbook", "commit", "processing", "java");
    return new MadeWith(
        node.text("sketchbook"), node.text("commit"), node.text("processing"), node.text("java"));
  }
}
