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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import sketchbook.BadInputException;
import sketchbook.text.Names;
import sketchbook.text.Numbers;
import sketchbook.text.Reasons;
import sketchbook.text.TextFile;

/** Reads a recipe or a preset. It forgives how the JSON is written, and never what it says. */
public final class RecipeReader {
  public static final int MOST_BYTES = 1_000_000;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          // So that the error for a NaN can name its parameter.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private RecipeReader() {}

  /** A JSON value: text for a scalar, or else the members of an object or the items of a list. */
  private record Node(String name, JsonToken type, String text, List<Node> children) {
    /** Checks that this is an object and, if any keys are given, that it has no others. */
    Node object(String... keys) {
      if (type != JsonToken.START_OBJECT) {
        throw new BadInputException(name + " must be a JSON object, in { }.");
      }
      Set<String> seen = new HashSet<>();
      for (Node child : children) {
        String key =
            keys.length == 0
                ? child.name
                : Names.choose("key", child.name, List.of(keys), known -> known);
        if (!seen.add(key)) {
          throw new BadInputException(
              "The key " + Names.quoted(key) + " is there twice. Keep one.");
        }
      }
      return this;
    }

    Optional<Node> member(String key) {
      return Names.find(key, children, Node::name)
          .filter(node -> node.type != JsonToken.VALUE_NULL);
    }

    String scalar() {
      if (text == null) {
        throw new BadInputException(name + " must be a single value.");
      }
      return text;
    }

    /** A member's text, or null. */
    String text(String key) {
      return member(key).map(Node::scalar).orElse(null);
    }

    Boolean truth(String key) {
      return member(key).map(node -> Parameter.truth(key, node.scalar())).orElse(null);
    }
  }

  /** Reads a .json file. */
  public static Recipe read(Path file) {
    return read(file, note -> {});
  }

  /** Reads a .json file, and tells if its encoding had to be guessed. */
  public static Recipe read(Path file, Consumer<String> notes) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] json = in.readNBytes(MOST_BYTES + 1);
      Recipe recipe = parse(json, file);
      if (TextFile.isWindows1252(json)) {
        notes.accept(
            file
                + " is not UTF-8, so it was read as Windows-1252. If its accents are wrong, save it"
                + " as UTF-8.");
      }
      return recipe;
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + Reasons.of(e) + ".");
    }
  }

  /** Reads JSON that came from a file, which errors name. */
  public static Recipe parse(byte[] json, Path file) {
    if (json.length > MOST_BYTES) {
      throw new BadInputException(file + ": a recipe is limited to 1 MB, and this is larger.");
    }
    String text = TextFile.decode(json, file);
    try (JsonParser parser = JSON.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new BadInputException("It is empty. The smallest recipe is {}.");
      }
      Node root = node("A recipe", parser);
      if (parser.nextToken() != null) {
        throw new BadInputException("There is more after the closing }. Keep one recipe a file.");
      }
      return recipe(root);
    } catch (StreamConstraintsException e) {
      throw new BadInputException(
          file
              + (e.getOriginalMessage().contains("nesting")
                  ? " has brackets nested too deeply"
                  : " has a number or a name that is too long")
              + " to be a recipe.");
    } catch (JsonProcessingException e) {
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

  private static Node node(String name, JsonParser parser) throws IOException {
    JsonToken type = parser.currentToken();
    if (type.isScalarValue()) {
      return new Node(name, type, type == JsonToken.VALUE_NULL ? "" : parser.getText(), List.of());
    }
    List<Node> children = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      String childName = name;
      if (type == JsonToken.START_OBJECT) {
        childName = parser.currentName();
        parser.nextToken();
      }
      children.add(node(childName, parser));
    }
    return new Node(name, type, null, children);
  }

  private static Recipe recipe(Node root) {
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
          "params",
          "canvas",
          "frames",
          "quality",
          "transparent",
          "plotter",
          "source",
          "data",
          "files");
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + " A sketch's parameters go inside \"params\".");
    }
    Map<String, Recipe.Value> params = new LinkedHashMap<>();
    for (Node param : members(root, "params")) {
      params.put(
          param.name,
          new Recipe.Value(param.scalar(), !param.type.isNumeric() && !param.type.isBoolean()));
    }
    Map<String, InputFile> files = new LinkedHashMap<>();
    for (Node file : members(root, "files")) {
      files.put(file.name, input(file));
    }
    return new Recipe(
        root.text("sketch"),
        Conditions.parse(root.text("seed"), root.text("clock")),
        params,
        delivery(root),
        new Sources(
            root.member("source").map(RecipeReader::input).orElse(null),
            root.member("data").map(RecipeReader::input).orElse(null),
            files));
  }

  private static Delivery delivery(Node root) {
    return new Delivery(
        root.member("canvas").map(RecipeReader::layout).orElse(Layout.UNSAID),
        root.member("frames").map(RecipeReader::frames).orElse(Frames.UNSAID),
        new OutputOptions(
            OutputOptions.quality(root.text("quality")),
            root.truth("transparent"),
            root.truth("plotter")));
  }

  private static List<Node> members(Node root, String key) {
    return root.member(key).map(node -> node.object().children).orElse(List.of());
  }

  private static Layout layout(Node node) {
    node.object("size", "paper", "dpi", "margin");
    return Layout.parse(
        node.text("size"), node.text("paper"), node.text("dpi"), node.text("margin"));
  }

  private static Frames frames(Node node) {
    node.object("still", "first", "last", "seconds", "fps");
    return Frames.parse(
        node.text("still"),
        node.text("first"),
        node.text("last"),
        node.text("seconds"),
        node.text("fps"));
  }

  private static InputFile input(Node node) {
    node.object("fingerprint", "paths");
    List<Node> paths = node.member("paths").map(Node::children).orElse(List.of());
    return new InputFile(node.text("fingerprint"), paths.stream().map(Node::scalar).toList());
  }
}
