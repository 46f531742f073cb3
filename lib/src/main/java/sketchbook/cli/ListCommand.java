package sketchbook.cli;

import java.util.List;
import picocli.CommandLine.Command;
import sketchbook.catalog.SketchSource;

@Command(name = "list", description = "List the sketches.")
record ListCommand(CommandContext context) implements Runnable {
  @Override
  public void run() {
    List<SketchSource> sketches = context.catalog().sketches();
    TextTable table = new TextTable();
    sketches.forEach(sketch -> table.add(sketch.name(), sketch.summary()));
    table.print(context.out());
    if (sketches.isEmpty()) {
      context
          .terminal()
          .note(
              "There are no sketches in "
                  + context.catalog().home()
                  + ". Make one with: sketch new NAME");
    }
  }
}
