package sketchbook.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sketchbook.recipe.Frames;
import sketchbook.studio.Bookmark;
import sketchbook.studio.Studio;

@Command(name = "run", description = "Open a sketch in the studio.")
final class RunCommand implements Runnable {
  private final Context context;

  @Mixin Choices choices;

  RunCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    Choices.Chosen chosen = choices.resolve(context);
    Frames.Still still = chosen.stored().frames().still();
    Bookmark asked =
        new Bookmark(
            chosen.variation(), chosen.stored().layout(), still == null ? null : still.frame());
    Studio.run(
        context.catalog(),
        choices.sayMore(context) ? asked : Bookmark.last(chosen.variation()).orElse(asked),
        context.out());
  }
}
