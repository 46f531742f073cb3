package sketchbook.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sketchbook.history.Bookmarks;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.stage.Variation;
import sketchbook.studio.Studio;

@Command(name = "run", description = "Open a sketch in the studio.")
final class RunCommand implements Runnable {
  private final CommandContext context;

  @Mixin SketchOptions choices = new SketchOptions(Setting.Scope.STUDIO);

  RunCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    SettingValues options = choices.settings();
    Variation asked =
        context.resolver().resolve(choices.request(options), SettingValues.NONE).variation();
    // Unless the command chooses what is drawn, the studio goes on where it left off.
    boolean choosesPicture =
        choices.preset != null
            || !choices.sets.isEmpty()
            || !options.in(Setting.Scope.SKETCH).given().isEmpty()
            || context.resolver().recipeFile(choices.sketch).isPresent();
    Variation start =
        choosesPicture
            ? asked
            : Bookmarks.last(asked, context.terminal()::note)
                .map(last -> last.with(options))
                .orElse(asked);
    Studio.run(context.catalog(), start, context.out());
  }
}
