package sketchbook.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sketchbook.catalog.Fork;
import sketchbook.history.ForkWithValues;
import sketchbook.recipe.SettingValues;
import sketchbook.request.Resolver;
import sketchbook.source.SketchSource;

@Command(name = "fork", description = "Copy a sketch, with its presets and data, under a new name.")
final class ForkCommand implements Runnable {
  private final CommandContext context;

  @Parameters(index = "0", paramLabel = "SKETCH", description = SketchOptions.SKETCH_HELP)
  String sketch;

  @Parameters(index = "1", paramLabel = "NAME", description = "The copy's name, such as wild-ivy.")
  String name;

  @Option(names = "--original", description = SketchOptions.ORIGINAL_HELP)
  boolean original;

  @Option(names = "--trust", description = SketchOptions.TRUST_HELP)
  boolean trust;

  ForkCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Fork fork = new Fork(context.catalog(), name);
    if (context.resolver().recipeFile(sketch).isEmpty() && !original) {
      context.made(fork.copy(context.catalog().find(sketch)));
      return;
    }
    Resolver.Result chosen =
        context.resolve(
            new Resolver.Request(sketch, original, null, SettingValues.NONE, List.of()),
            trust,
            SettingValues.NONE);
    SketchSource copy = ForkWithValues.copy(fork, chosen.composition(), chosen.named());
    context
        .terminal()
        .note(
            "It starts from the values in presets/default.json. Delete that file to go back to the"
                + " code's.");
    context.made(copy);
  }
}
