package sketchbook.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sketchbook.catalog.Fork;

@Command(name = "new", description = "Start a small working sketch.")
final class NewCommand implements Runnable {
  private final Context context;

  @Parameters(paramLabel = "NAME", description = "Its name, such as wild-ivy.")
  String name;

  NewCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    context.wrote(new Fork(context.catalog(), name).starter().file());
  }
}
