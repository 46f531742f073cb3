package sketchbook.studio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import sketchbook.BadInputException;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.SketchSource;
import sketchbook.recipe.Layout;
import sketchbook.recipe.Paper;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.RecipeReader;
import sketchbook.recipe.Size;
import sketchbook.stage.SketchException;
import sketchbook.stage.Variation;
import sketchbook.text.Names;
import sketchbook.text.Numbers;
import sketchbook.text.Reasons;

/** What the studio is showing, and all that the user can do to it. It lives on Swing's thread. */
final class Session {
  final Catalog catalog;
  final Player player;
  final Preview preview;

  private final Reloader reloader = new Reloader(this::loaded, this::didNotCompile);
  private final Runnable onChange;
  private Variation variation;
  private Layout layout;
  private Size view;
  private String preset = "";
  private String status = "Save the sketch's code, and it reloads here.";
  private boolean alarmed;
  private String compileError;
  private String toReplace;

  /** {@code onChange} hears of every change but a new frame. */
  Session(
      Catalog catalog, Variation variation, Layout layout, Runnable onChange, Runnable onFrame) {
    this.catalog = catalog;
    this.variation = variation;
    this.layout = layout;
    this.onChange = onChange;
    preview = new Preview(this, onFrame);
    player = new Player(preview);
    reloader.watch(variation.source(), variation.seed());
  }

  Variation variation() {
    return variation;
  }

  Layout layout() {
    return layout;
  }

  /** The preset that was last loaded or saved, until a value changes. */
  String preset() {
    return preset;
  }

  /** The latest thing that the user was told. */
  String status() {
    return status;
  }

  boolean isAlarmed() {
    return alarmed;
  }

  /** Why the code on disk is not what is running, or null if it is. */
  String compileError() {
    return compileError;
  }

  void say(String message) {
    report(message, false);
  }

  void report(String message, boolean alarm) {
    status = message;
    alarmed = alarm;
    onChange.run();
  }

  /** Does something that the user may have got wrong, and tells them if so. */
  private void attempt(Runnable action) {
    try {
      status = alarmed ? "" : status;
      action.run();
    } catch (BadInputException | SketchException | UncheckedIOException e) {
      report(Reasons.message(e), true);
    }
  }

  private void show(Variation next) {
    variation = next;
    if (view != null) {
      player.show(new Player.Setting(variation, layout, view));
    }
    onChange.run();
  }

  /** The preview has this many real pixels to fill. */
  void resize(Size pixels) {
    if (!pixels.equals(view)) {
      view = pixels;
      show(variation);
    }
  }

  void set(String name, String value) {
    attempt(
        () -> {
          Variation next = variation.with(name, value);
          preset = "";
          show(next);
        });
  }

  void reset() {
    preset = "";
    show(variation.reset());
  }

  void seed(String typed) {
    attempt(() -> show(variation.withSeed(Numbers.seed(typed))));
  }

  void stepSeed(int by) {
    seed(Long.toString(variation.seed() + by));
  }

  /** What a sketch's newSeed() asks for. */
  void restart() {
    player.seek(1);
    player.play(true);
    seed(Long.toString(Variation.anySeed()));
  }

  /** Takes WxH, a paper, or nothing for the sketch's own size. */
  void size(String typed) {
    attempt(
        () -> {
          boolean pixels = typed.strip().matches("[\\d\\sxX×]+");
          layout =
              typed.isBlank()
                  ? Layout.UNSAID
                  : (pixels
                          ? Layout.of(Size.parse(typed))
                          : new Layout(null, Paper.parse(typed), null, null))
                      .over(layout);
          show(variation);
        });
  }

  void loadPreset(String name) {
    attempt(() -> applyPreset(variation.reset(), variation.source().preset(name), name));
  }

  private void applyPreset(Variation base, Path file, String name) {
    Recipe recipe = RecipeReader.read(file, this::say);
    Variation next = base.with(recipe.conditions()).with(recipe, file);
    layout = recipe.delivery().layout().over(layout);
    preset = name;
    show(next);
  }

  /** Saves the values that are not defaults. A name that is taken must be given twice. */
  void savePreset(String typed) {
    attempt(
        () -> {
          SketchSource source = variation.source();
          String name = Names.find(typed, source.presets(), known -> known).orElse(typed.strip());
          if (source.isBundled()) {
            throw new BadInputException(
                "This sketch lives in the jar. Fork it to give it presets.");
          } else if (!name.matches("[\\p{L}\\d][\\p{L}\\d _-]{0,60}")) {
            throw new BadInputException("Name a preset with letters, digits and dashes.");
          } else if (source.presets().contains(name) && !name.equals(toReplace)) {
            toReplace = name;
            throw new BadInputException(
                "There is a preset " + Names.quoted(name) + ". Save it once more to replace it.");
          }
          try {
            source.savePreset(name, variation.preset(source.presetFile(name).getParent()));
          } catch (IOException e) {
            throw new UncheckedIOException("Cannot save the preset", e);
          }
          toReplace = null;
          preset = name;
          say("Saved presets/" + name + ".json");
        });
  }

  void switchTo(String name) {
    attempt(() -> reloader.open(catalog.find(name), variation.seed()));
  }

  void togglePlay() {
    PreviewFrame shot = preview.shot();
    if (!player.isPlaying() && shot != null && shot.frame() == shot.length()) {
      player.seek(1);
    }
    player.play(!player.isPlaying());
    onChange.run();
  }

  /** Pauses at a frame. */
  void seek(int frame) {
    player.play(false);
    player.seek(frame);
    onChange.run();
  }

  /** Newer code keeps the frame, the seed and the user's values. Another sketch starts afresh. */
  private void loaded(Variation fresh) {
    compileError = null;
    if (fresh.source().file().equals(variation.source().file())) {
      attempt(() -> show(variation.carriedTo(fresh)));
      return;
    }
    preset = "";
    player.seek(1);
    player.play(true);
    show(fresh);
    attempt(
        () ->
            fresh.source().defaultPreset().ifPresent(file -> applyPreset(fresh, file, "default")));
  }

  private void didNotCompile(String message) {
    compileError = message;
    onChange.run();
  }

  void close() {
    reloader.close();
    player.close();
  }
}
