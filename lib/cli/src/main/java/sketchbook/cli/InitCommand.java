package sketchbook.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sketchbook.catalog.OwnFolder;

@Command(
    name = "init",
    description = "Make a folder your own sketchbook. It moves and replaces nothing.")
final class InitCommand implements Runnable {
  private final CommandContext context;

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "By default the sketchbook that you are in, or else this folder.")
  String folder;

  InitCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Path home =
        folder != null ? Path.of(folder) : OwnFolder.around(Path.of("")).orElse(Path.of(""));
    OwnFolder.init(home.toAbsolutePath().normalize(), context.terminal()::note);
    context.wrote(home.toAbsolutePath().normalize());
  }
}
