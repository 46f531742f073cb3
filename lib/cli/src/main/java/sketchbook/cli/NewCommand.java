package sketchbook.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sketchbook.catalog.Fork;

@Command(name = "new", description = "Start a small working sketch.")
final class NewCommand implements Runnable {
  private final CommandContext context;

  @Parameters(paramLabel = "NAME", description = "Its name, such as wild-ivy.")
  String name;

  @Option(
      names = "--from",
      paramLabel = "STARTER",
      description =
          "vines, lattice, circuits, koch, cells, pde, 3d or sound: one short file to rewrite.")
  String from;

  NewCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Fork fork = new Fork(context.catalog(), name);
    context.made(from == null ? fork.starter() : fork.copy(context.catalog().starter(from)));
  }
}
