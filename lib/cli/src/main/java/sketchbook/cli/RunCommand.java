package sketchbook.cli;

import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sketchbook.book.Book;
import sketchbook.book.Thumbnails;
import sketchbook.history.Bookmarks;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.stage.Composition;
import sketchbook.studio.BookWindow;
import sketchbook.studio.Studio;

@Command(
    name = "run",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Open a sketch in the studio. With no name, or a folder of sketches, open a wall of"
            + " thumbnails.")
final class RunCommand implements Runnable {
  private final CommandContext context;

  @Mixin SketchOptions choices = new SketchOptions(Setting.Scope.STUDIO);

  RunCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Optional<Book> book =
        choices.sketch == null
            ? Optional.of(Book.of(context.catalog()))
            : Book.named(choices.sketch, context.catalog());
    if (book.isEmpty()) {
      Studio.run(context.catalog(), start(), context.out());
      return;
    }
    choices.settings();
    BookWindow.run(
        book.get(),
        context.catalog(),
        sketch -> {
          choices.sketch = sketch.file().toString();
          Composition start = start();
          try (Thumbnails tiles = new Thumbnails(true)) {
            return tiles
                .shown(sketch)
                .filter(tile -> !choosesPicture())
                .map(
                    tile ->
                        tile.inPlaceOf(start, context.terminal()::note).with(choices.settings()))
                .orElse(start);
          }
        },
        context.out());
  }

  private Composition start() {
    SettingValues options = choices.settings();
    Composition asked =
        context.resolve(choices.request(options), choices.trust, SettingValues.NONE).composition();
    return choosesPicture()
        ? asked
        : Bookmarks.last(asked, context.terminal()::note)
            .map(last -> last.with(options))
            .orElse(asked);
  }

  /** Unless the command chooses what is drawn, the studio goes on where it left off. */
  private boolean choosesPicture() {
    return choices.preset != null
        || !choices.sets.isEmpty()
        || !choices.moves.isEmpty()
        || !choices.settings().in(Setting.Scope.SKETCH).given().isEmpty()
        || context.resolver().recipeFile(choices.sketch).isPresent();
  }
}
