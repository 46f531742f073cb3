package sketchbook.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sketchbook.book.Book;

@Command(name = "list", description = "List the sketches, or those in a folder at any depth.")
final class ListCommand implements Runnable {
  private final CommandContext context;

  @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "A folder of sketches.")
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
    Book book = folder == null ? Book.of(context.catalog()) : Book.of(Path.of(folder));
    TextTable table = new TextTable();
    book.entries().forEach(entry -> table.add(entry.label(), entry.sketch().summary()));
    table.print(context.out());
  }
}
