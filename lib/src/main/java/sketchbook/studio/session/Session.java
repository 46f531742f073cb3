package sketchbook.studio.session;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import sketchbook.BadInputException;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.Fork;
import sketchbook.catalog.SketchSource;
import sketchbook.format.Recipes;
import sketchbook.history.ForkWithValues;
import sketchbook.history.History;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Frames;
import sketchbook.recipe.Input;
import sketchbook.recipe.Layout;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Shutter;
import sketchbook.recipe.Size;
import sketchbook.recipe.Take;
import sketchbook.stage.SketchException;
import sketchbook.stage.Variation;
import sketchbook.studio.playback.Player;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.playback.Reloader;
import sketchbook.support.ErrorText;
import sketchbook.support.Numbers;

/** What the studio is showing, and all that the user can do to it. It lives on Swing's thread. */
public final class Session {
  public final Catalog catalog;
  public final Player player;
  public final Preview preview;
  public final PlotView plot = new PlotView(this);

  private final Reloader reloader = new Reloader(this::loaded, this::didNotCompile);
  private final Runnable onChange;
  private final Undo undo = new Undo();
  private final PresetSaver presets = new PresetSaver();
  private final Autosave autosave;

  /** With no take, since that grows in the player. */
  private Variation variation;

  private Layout layout;
  private Size view;
  private String preset = "";
  private String status = "Save the sketch's code, and it reloads here.";
  private boolean alarmed;
  private String compileError;

  /** {@code onChange} hears of every change but a new frame. */
  public Session(Catalog catalog, Bookmark start, Runnable onChange, Runnable onFrame) {
    this.catalog = catalog;
    variation = start.variation().with(Conditions.of(Take.NONE));
    layout = start.layout();
    this.onChange = onChange;
    preview = new Preview(this, onFrame);
    player = new Player(preview);
    autosave = new Autosave(player::note);
    reloader.watch(variation.source(), variation.seed());
    goTo(start);
  }

  private void goTo(Bookmark start) {
    player.replaceTake(start.variation().take());
    player.seek(start.frame() == null ? 1 : start.frame());
    player.play(start.frame() == null);
    plot.set(start.plot());
    undo.clear();
    // A command's choices win, but the take that they replace must not be lost.
    Bookmark.last(start.variation())
        .map(Bookmark::variation)
        .filter(last -> !last.take().isEmpty() && !last.take().equals(start.variation().take()))
        .ifPresent(
            last -> {
              undo.remember(Undo.Step.of(last, layout, "", last.take()), null);
              status = "Undo brings back the take that you last had here.";
            });
  }

  /** What is on screen, with the take and at the frame to which every event so far leads. */
  public Bookmark bookmark() {
    return new Bookmark(
        variation.with(Conditions.of(player.settle())), layout, player.frame(), plot.options());
  }

  /** Keeps the state for the next time that this sketch is opened. */
  public void save() {
    Take take = player.take();
    autosave.save(
        new Bookmark(
            variation.with(Conditions.of(take)),
            layout,
            player.isPlaying() && take.isEmpty() ? null : player.frame(),
            plot.options()));
  }

  public Variation variation() {
    return variation;
  }

  public Layout layout() {
    return layout;
  }

  /** The preset that was last loaded or saved, until a value changes. */
  public String preset() {
    return preset;
  }

  /** The latest thing that the user was told. */
  public String status() {
    return status;
  }

  public boolean isAlarmed() {
    return alarmed;
  }

  /** Why the code on disk is not what is running, or null if it is. */
  String compileError() {
    return compileError;
  }

  public void say(String message) {
    report(message, false);
  }

  void report(String message, boolean alarm) {
    status = message;
    alarmed = alarm;
    onChange.run();
  }

  /** Does something that the user may have got wrong, and tells them if so. */
  void attempt(Runnable action) {
    try {
      status = alarmed ? "" : status;
      action.run();
    } catch (BadInputException | SketchException | UncheckedIOException e) {
      report(ErrorText.message(e), true);
    }
  }

  private void show(Variation next) {
    variation = next;
    if (view != null) {
      player.show(new Player.Setting(variation, layout, view));
    }
    onChange.run();
  }

  private Undo.Step step(Take take) {
    return Undo.Step.of(variation, layout, preset, take);
  }

  /**
   * Makes a change that can be undone. A null take stays as it is. {@code what} joins the changes
   * of one drag.
   */
  private void change(Variation next, Layout nextLayout, Take take, String what) {
    if (take != null || !Undo.Step.of(next, nextLayout, preset, null).equals(step(null))) {
      undo.remember(step(take == null ? null : player.settle()), what);
    }
    if (take != null) {
      player.replaceTake(take);
    }
    preset = next.changes().equals(variation.changes()) ? preset : "";
    layout = nextLayout;
    show(next.with(Conditions.of(Take.NONE)));
  }

  /** Takes the seed and the values of a variation of this sketch. */
  public void choose(Variation other) {
    attempt(
        () ->
            change(
                variation.reset().withSeed(other.seed()).withWhatFits(other.changes()),
                layout,
                null,
                null));
  }

  /** A press or a key has begun something new, which is a step of its own. */
  public void endGesture() {
    undo.endGesture();
  }

  public boolean canUndo() {
    return undo.canUndo();
  }

  public boolean canRedo() {
    return undo.canRedo();
  }

  public void undo() {
    undo.undo(step(player.settle())).ifPresent(this::returnTo);
  }

  public void redo() {
    undo.redo(step(player.settle())).ifPresent(this::returnTo);
  }

  private void returnTo(Undo.Step step) {
    attempt(
        () -> {
          layout = step.layout();
          preset = step.preset();
          if (step.take() != null) {
            player.replaceTake(step.take());
            player.seek(Math.max(player.frame(), step.take().lastFrame()));
          }
          show(step.on(variation));
        });
  }

  /** Hands the sketch what the user has done. */
  public void post(Input event) {
    player
        .post(event)
        .ifPresent(
            before -> {
              undo.remember(step(before), null);
              onChange.run();
            });
  }

  public void clearTake() {
    if (!player.settle().isEmpty()) {
      change(variation, layout, Take.NONE, null);
      player.seek(1);
    }
  }

  /** The preview has this many real pixels to fill. */
  void resize(Size pixels) {
    if (!pixels.equals(view)) {
      view = pixels;
      show(variation);
    }
  }

  public void set(String name, String value) {
    attempt(() -> change(variation.with(name, value), layout, null, name));
  }

  public void reset() {
    change(variation.reset(), layout, null, null);
    preset = "";
  }

  public void seed(String typed) {
    attempt(() -> change(variation.withSeed(Numbers.seed(typed)), layout, null, null));
  }

  public void shutter(String degrees) {
    attempt(
        () ->
            change(
                variation.with(
                    Conditions.of(degrees.isBlank() ? Shutter.NONE : Shutter.parse(degrees, null))),
                layout,
                null,
                null));
  }

  public void stepSeed(int by) {
    seed(Long.toString(variation.seed() + by));
  }

  /** What a sketch's newSeed() asks for. */
  void restart() {
    player.seek(1);
    player.play(true);
    attempt(
        () ->
            change(
                variation.withSeed(Variation.anySeed()),
                layout,
                player.take().isEmpty() ? null : Take.NONE,
                null));
  }

  /** Takes WxH, a paper, or nothing for the sketch's own size. */
  public void size(String typed) {
    attempt(
        () ->
            change(
                variation,
                typed.isBlank() ? Layout.UNSAID : Layout.ofSizeOrPaper(typed).over(layout),
                null,
                null));
  }

  public void loadPreset(String name) {
    attempt(
        () -> {
          Path file = variation.source().preset(name);
          Recipe recipe = Recipes.read(file, this::say);
          change(
              variation.reset().with(recipe.conditions()).with(recipe, file),
              recipe.delivery().layout().over(layout),
              recipe.conditions().take(),
              null);
          preset = name;
          plot.set(recipe.delivery().options().over(plot.options()));
        });
  }

  /** Goes back to an export's choices, with today's code. */
  public void reopen(Path file, Recipe recipe) {
    attempt(
        () -> {
          Take take = Objects.requireNonNullElse(recipe.conditions().take(), Take.NONE);
          change(
              variation
                  .reset()
                  .with(recipe.conditions())
                  .withWhatFits(recipe, file)
                  .withShutter(recipe.conditions().shutter()),
              recipe.delivery().layout(),
              take.equals(player.settle()) ? null : take,
              null);
          Frames.Still still = recipe.delivery().frames().still();
          player.seek(still == null ? 1 : still.frame());
          player.play(still == null);
          plot.set(recipe.delivery().options());
          say(
              "Reopened "
                  + file.getFileName()
                  + ". "
                  + String.join(" ", variation.changesSince(recipe)));
        });
  }

  /** Makes a new sketch that starts from the present choices, and opens it. */
  public void fork() {
    attempt(
        () -> {
          SketchSource copy =
              ForkWithValues.copy(
                  Fork.after(catalog, variation.source()), bookmark().variation(), layout, true);
          // Another sketch may once have had its name.
          History.studioState(copy).toFile().delete();
          reloader.open(copy, variation.seed());
          say("Forked to " + catalog.home().relativize(copy.file()));
        });
  }

  public void savePreset(String typed) {
    attempt(
        () -> {
          preset = presets.save(variation, typed);
          say("Saved presets/" + preset + ".json");
        });
  }

  public void switchTo(String name) {
    attempt(() -> reloader.open(catalog.find(name), variation.seed()));
  }

  public void togglePlay() {
    PreviewFrame shot = preview.shot();
    if (!player.isPlaying() && shot != null && shot.frame() == shot.length()) {
      player.seek(1);
    }
    player.play(!player.isPlaying());
    onChange.run();
  }

  /** Pauses at a frame. */
  public void seek(int frame) {
    player.play(false);
    player.seek(frame);
    onChange.run();
  }

  /**
   * Newer code keeps the frame, the seed and the user's values. Another sketch opens where it was
   * left.
   */
  private void loaded(Variation fresh) {
    compileError = null;
    if (fresh.source().file().equals(variation.source().file())) {
      attempt(() -> show(variation.carriedTo(fresh)));
      return;
    }
    player.settle();
    save();
    Optional<Bookmark> last = Bookmark.last(fresh);
    Bookmark start = last.orElse(new Bookmark(fresh, layout, null));
    preset = "";
    layout = start.layout();
    show(start.variation().with(Conditions.of(Take.NONE)));
    goTo(start);
    if (last.isEmpty() && fresh.source().defaultPreset().isPresent()) {
      loadPreset("default");
      undo.clear();
    }
  }

  private void didNotCompile(String message) {
    compileError = message;
    onChange.run();
  }

  public void close() {
    player.settle();
    save();
    plot.close();
    reloader.close();
    player.close();
    autosave.finish();
  }
}
