package sketchbook.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sketchbook.recipe.Frames;
import sketchbook.recipe.OutputOptions;
import sketchbook.studio.Studio;
import sketchbook.studio.session.Bookmark;

@Command(name = "run", description = "Open a sketch in the studio.")
final class RunCommand implements Runnable {
  private final CommandContext context;

  @Mixin SketchOptions choices;

  @Mixin PlotChoices plot;

  RunCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    SketchOptions.Chosen chosen = choices.resolve(context);
    Frames.Still still = chosen.stored().frames().still();
    Bookmark asked =
        new Bookmark(
            chosen.variation(),
            chosen.stored().layout(),
            still == null ? null : still.frame(),
            chosen.stored().options());
    Bookmark start =
        choices.sayMore(context) ? asked : Bookmark.last(chosen.variation()).orElse(asked);
    OutputOptions shown =
        new OutputOptions(null, null, plot.asked(), plot.plotting()).over(start.plot());
    Studio.run(
        context.catalog(),
        new Bookmark(start.variation(), start.layout(), start.frame(), shown),
        context.out());
  }
}
