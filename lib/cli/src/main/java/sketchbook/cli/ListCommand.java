package sketchbook.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sketchbook.book.Book;
import sketchbook.book.ExportFolder;

@Command(
    name = "list",
    description = "List the sketches, or the sketches or exports in a folder at any depth.")
final class ListCommand implements Runnable {
  private final CommandContext context;

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "A folder of sketches or of exports.")
  String folder;

  ListCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    if (folder == null && context.catalog().sketches().isEmpty()) {
      context
          .terminal()
          .note(
              "There are no sketches in "
                  + context.catalog().home()
                  + ". Make one with: sketch new NAME"
                  + (context.catalog().isOwn() ? ", or: sketch fork vines NAME" : ""));
      return;
    }
    TextTable table = new TextTable();
    ExportFolder.named(folder, context.catalog())
        .ifPresentOrElse(
            found ->
                found
                    .exports()
                    .forEach(export -> table.add(found.columns(export).toArray(String[]::new))),
            () ->
                (folder == null ? Book.of(context.catalog()) : Book.of(Path.of(folder)))
                    .entries()
                    .forEach(entry -> table.add(entry.label(), entry.sketch().summary())));
    table.print(context.out());
  }
}
