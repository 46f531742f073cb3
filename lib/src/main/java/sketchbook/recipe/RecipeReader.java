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
import java.util.function.Consumer;
import java.util.regex.Pattern;
import sketchbook.BadInputException;
import sketchbook.support.ErrorText;
import sketchbook.support.Numbers;
import sketchbook.support.TextFile;

/** Reads a recipe or a preset. It forgives how the JSON is written, and never what it says. */
public final class RecipeReader {
  /** The most that a recipe with a take may have. */
  public static final int MOST_BYTES = 32_000_000;

  /** The most apart from its take. */
  static final int MOST_WITHOUT_INPUT = 1_000_000;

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

  /** Reads a .json file. */
  public static Recipe read(Path file) {
    return read(file, note -> {});
  }

  /** Reads a .json file, and tells if its encoding had to be guessed. */
  public static Recipe read(Path file, Consumer<String> notes) {
    return read(file, notes, List.of(file.toAbsolutePath().getParent()));
  }

  /** As {@link #read(Path, Consumer)}, with the folders in which a {@link TakeFile} may be. */
  public static Recipe read(Path file, Consumer<String> notes, List<Path> takes) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] json = in.readNBytes(MOST_BYTES + 1);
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
  public static Recipe parse(byte[] json, Path file) {
    return parse(json, file, List.of());
  }

  /** As {@link #parse(byte[], Path)}, with the folders in which a {@link TakeFile} may be. */
  public static Recipe parse(byte[] json, Path file, List<Path> takes) {
    String text = TextFile.decode(json, file);
    if (json.length > MOST_WITHOUT_INPUT && !INPUT_KEY.matcher(text).find()) {
      throw new BadInputException(file + ": " + TOO_LARGE);
    }
    try (JsonParser parser = JSON.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new BadInputException("It is empty. The smallest recipe is {}.");
      }
      Json root = Json.read("A recipe", parser);
      if (parser.nextToken() != null) {
        throw new BadInputException("There is more after the closing }. Keep one recipe a file.");
      }
      if (text.length() - root.member("input").map(Json::length).orElse(0L) > MOST_WITHOUT_INPUT) {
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
      if (json.length > MOST_BYTES) {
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

  private static Recipe recipe(Json root, List<Path> takes) {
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
          "version",
          "sketch",
          "seed",
          "clock",
          "input",
          "params",
          "canvas",
          "frames",
          "quality",
          "transparent",
          "plotter",
          "hideLines",
          "hatch",
          "pen",
          "shutter",
          "samples",
          "audio",
          "source",
          "data",
          "files",
          "original");
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + " A sketch's parameters go inside \"params\".");
    }
    Map<String, Recipe.Value> params = new LinkedHashMap<>();
    for (Json param : root.members("params")) {
      params.put(
          param.name(),
          new Recipe.Value(param.scalar(), !param.type().isNumeric() && !param.type().isBoolean()));
    }
    Map<String, InputFile> files = new LinkedHashMap<>();
    for (Json file : root.members("files")) {
      files.put(file.name(), input(file));
    }
    return new Recipe(
        root.text("sketch"),
        Conditions.parse(root.text("seed"), root.text("clock"))
            .over(Conditions.of(Shutter.parse(root.text("shutter"), root.text("samples"))))
            .over(
                Conditions.of(root.member("input").map(input -> take(input, takes)).orElse(null))),
        params,
        delivery(root),
        new Sources(
            root.member("source").map(RecipeReader::input).orElse(null),
            root.member("data").map(RecipeReader::input).orElse(null),
            files,
            root.member("audio").map(RecipeReader::audio).orElse(null),
            root.text("original")));
  }

  private static Take take(Json input, List<Path> takes) {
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

  private static Delivery delivery(Json root) {
    return new Delivery(
        root.member("canvas").map(RecipeReader::layout).orElse(Layout.UNSAID),
        root.member("frames").map(RecipeReader::frames).orElse(Frames.UNSAID),
        new OutputOptions(
            OutputOptions.quality(root.text("quality")),
            root.truth("transparent"),
            root.truth("plotter"),
            Plotting.parse(root.truth("hideLines"), root.truth("hatch"), root.text("pen"))));
  }

  private static Layout layout(Json node) {
    node.object("size", "paper", "dpi", "margin");
    return Layout.parse(
        node.text("size"), node.text("paper"), node.text("dpi"), node.text("margin"));
  }

  private static Frames frames(Json node) {
    node.object("still", "first", "last", "seconds", "fps");
    return Frames.parse(
        node.text("still"),
        node.text("first"),
        node.text("last"),
        node.text("seconds"),
        node.text("fps"));
  }

  /** A preset may simply name the file. */
  private static InputFile audio(Json node) {
    return node.type() == JsonToken.VALUE_STRING
        ? new InputFile(null, List.of(node.text()))
        : input(node);
  }

  private static InputFile input(Json node) {
    node.object("fingerprint", "paths");
    List<Json> paths = node.member("paths").map(Json::children).orElse(List.of());
    return new InputFile(node.text("fingerprint"), paths.stream().map(Json::scalar).toList());
  }
}
