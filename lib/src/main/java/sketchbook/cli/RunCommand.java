package sketchbook.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
    Studio.run(
        context.catalog(),
        chosen.cue(),
        chosen.stored().layout(),
        chosen.stored().frames().still(),
        context.out());
  }
}
