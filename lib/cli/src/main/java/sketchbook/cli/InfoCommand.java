package sketchbook.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sketchbook.BadInputException;
import sketchbook.Palette;
import sketchbook.compile.CompiledSketch;
import sketchbook.history.StoredRecipe;
import sketchbook.options.Options;
import sketchbook.parameter.Parameter;
import sketchbook.recipe.RecipeWriter;
import sketchbook.render.EditedVideo;
import sketchbook.runtime.SketchState;
import sketchbook.source.SketchSource;
import sketchbook.stage.Composition;
import sketchbook.stage.SketchException;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

@Command(
    name = "info",
    description = "Show a sketch's parameters and presets, or an export's recipe.")
final class InfoCommand implements Runnable {
  private final CommandContext context;

  @Parameters(paramLabel = "SKETCH", description = SketchOptions.SKETCH_HELP)
  String sketch;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  InfoCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Optional<Path> file = context.resolver().recipeFile(sketch);
    if (file.isPresent()) {
      recipe(StoredRecipe.read(file.get(), context.terminal()::note));
    } else if (json) {
      printJson(Composition.of(context.resolver().compile(sketch), 1));
    } else {
      printTable(Composition.of(context.resolver().compile(sketch), 1));
    }
  }

  /** A recipe can be read even when its sketch is gone or broken. */
  private void recipe(StoredRecipe stored) {
    context.out().print(RecipeWriter.pretty(stored.recipe()));
    Optional.ofNullable(Options.of(stored.recipe().settings()).seed())
        .filter(seed -> !json)
        .ifPresent(
            seed ->
                context
                    .terminal()
                    .note(
                        "For this seed in plain Processing, put these before the first random() or"
                            + " noise():\n"
                            + SketchState.seedingLines(seed)));
    CompiledSketch code = null;
    try {
      if (stored.recipe().sketch() != null) {
        code = context.resolver().codeOf(stored);
        stored.changesIn(stored.over(Composition.of(code, 1))).forEach(context.terminal()::note);
      }
    } catch (BadInputException | SketchException e) {
      context.terminal().note("It cannot be made again as it stands: " + e.getMessage());
    }
    EditedVideo.note(stored, code).ifPresent(context.terminal()::note);
  }

  private void printTable(Composition composition) {
    PrintStream out = context.out();
    SketchSource source = composition.source();
    out.println(source.name() + (source.summary().isEmpty() ? "" : ": " + source.summary()));
    out.println();
    TextTable table = new TextTable();
    table.add("PARAMETER", "DEFAULT", "VALUES", "");
    composition
        .parameters()
        .forEach(
            each ->
                table.add(
                    each.name(),
                    each.defaultValue().replace("\n", "\\n"),
                    each.range(),
                    each.help()));
    table.print(out);
    out.println();
    if (composition.parameters().stream().anyMatch(each -> each.kind() == Parameter.Kind.PALETTE)) {
      out.println("Palettes: " + String.join(", ", Palette.named().keySet()));
    }
    out.println(
        "Presets: " + (source.presets().isEmpty() ? "none" : String.join(", ", source.presets())));
  }

  private void printJson(Composition composition) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      out.writeStartObject();
      out.writeStringField("sketch", composition.source().name());
      out.writeStringField("summary", composition.source().summary());
      out.writeArrayFieldStart("params");
      for (Parameter parameter : composition.parameters()) {
        parameter(out, parameter);
      }
      out.writeEndArray();
      strings(out, "presets", composition.source().presets());
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    context.out().println(text);
  }

  private static void parameter(JsonGenerator out, Parameter parameter) throws IOException {
    out.writeStartObject();
    out.writeStringField("name", parameter.name());
    out.writeStringField("type", Names.dashed(parameter.kind().name()));
    out.writeFieldName("default");
    RecipeWriter.value(out, parameter.stored(parameter.defaultValue()));
    bound(out, "min", parameter.min());
    bound(out, "max", parameter.max());
    if (!parameter.choices().isEmpty()) {
      strings(out, "choices", parameter.choices());
    }
    out.writeStringField("help", parameter.help());
    out.writeEndObject();
  }

  private static void bound(JsonGenerator out, String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      out.writeFieldName(name);
      out.writeNumber(Numbers.text(value));
    }
  }

  private static void strings(JsonGenerator out, String name, List<String> values)
      throws IOException {
    out.writeFieldName(name);
    out.writeArray(values.toArray(String[]::new), 0, values.size());
  }
}
