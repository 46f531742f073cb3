package sketchbook.studio.session;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import sketchbook.BadInputException;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.Fork;
import sketchbook.catalog.SketchSource;
import sketchbook.history.Bookmarks;
import sketchbook.history.ForkWithValues;
import sketchbook.history.StoredRecipe;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Input;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.recipe.Take;
import sketchbook.stage.Animation;
import sketchbook.stage.SketchException;
import sketchbook.stage.Variation;
import sketchbook.studio.playback.Player;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.playback.Reloader;
import sketchbook.support.ErrorText;

/** What the studio is showing, and all that the user can do to it. It lives on Swing's thread. */
public final class Session {
  public final Catalog catalog;
  public final Player player;
  public final Preview preview;
  public final PlotView plot = new PlotView(this);
  public final KeyEditor keys = new KeyEditor(this);
  private final Reloader reloader = new Reloader(this::loaded, this::didNotCompile);
  private final Runnable onChange;
  private final Undo undo = new Undo();
  private final PresetSaver presets = new PresetSaver();
  private final Autosave autosave;

  /** With no take and no frame, since the player has those. */
  private Variation variation;

  private Size view;
  private String preset = "";
  private String status = "Save the sketch's code, and it reloads here.";
  private boolean showsError;
  private String compileError;

  /**
   * @param start it waits at its frame, or plays if it has none
   * @param onChange hears of every change but a new frame
   */
  public Session(Catalog catalog, Variation start, Runnable onChange, Runnable onFrame) {
    this.catalog = catalog;
    variation = kept(start);
    this.onChange = onChange;
    preview = new Preview(this, onFrame);
    player = new Player(preview);
    autosave = new Autosave(player::note);
    reloader.watch(variation.source(), variation.seed());
    goTo(start);
  }

  /** A variation with just the settings that the field holds. */
  private static Variation kept(Variation any) {
    SettingValues settings =
        any.settings().in(Setting.Scope.STUDIO).without(Settings.INPUT, Settings.FRAME);
    return any.withOnly(Plotting.isAskedBy(settings) ? settings : Plotting.removedFrom(settings));
  }

  private void goTo(Variation start) {
    player.replaceTake(start.take());
    seekTo(start);
    undo.clear();
    // A command's choices win, but the take that they replace must not be lost.
    Bookmarks.last(start, note -> {})
        .filter(last -> !last.take().isEmpty() && !last.take().equals(start.take()))
        .ifPresent(
            last -> {
              undo.remember(Undo.Step.of(kept(last), "", last.take()), null);
              status = "Undo brings back the take that you last had here.";
            });
  }

  private void seekTo(Variation start) {
    player.seek(start.settings().get(Settings.FRAME).orElse(1));
    player.play(!start.settings().has(Settings.FRAME));
  }

  /** What is on screen, with the take and at the frame to which every event so far leads. */
  public Variation onScreen() {
    return variation.with(Settings.INPUT, player.flushTake()).with(Settings.FRAME, player.frame());
  }

  /** Keeps the state for the next time that this sketch is opened. */
  public void save() {
    Take take = player.take();
    Integer frame =
        player.isPlaying() && take.isEmpty()
            ? null
            : Math.min(FrameRange.MAX_FRAME, player.frame());
    autosave.save(variation.with(Settings.INPUT, take).with(Settings.FRAME, frame));
  }

  public Variation variation() {
    return variation;
  }

  /** The preset that was last loaded or saved, until a value changes. */
  public String preset() {
    return preset;
  }

  /** The latest thing that the user was told. */
  public String status() {
    return status;
  }

  /** Whether that was an error. */
  public boolean showsError() {
    return showsError;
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
    showsError = alarm;
    onChange.run();
  }

  /** Does something that the user may have got wrong, and tells them if so. */
  void attempt(Runnable action) {
    try {
      status = showsError ? "" : status;
      action.run();
    } catch (BadInputException | SketchException | UncheckedIOException e) {
      report(ErrorText.message(e), true);
    }
  }

  /** The same for something that may have several notes for them, which are shown together. */
  private void attemptWithNotes(Consumer<Consumer<String>> action) {
    attempt(
        () -> {
          List<String> notes = new ArrayList<>();
          action.accept(notes::add);
          if (!notes.isEmpty()) {
            say(String.join(" ", notes));
          }
        });
  }

  private void show(Variation next) {
    variation = kept(next);
    if (view != null) {
      player.show(new Player.Subject(variation, view));
    }
    onChange.run();
  }

  private Undo.Step step(Take take) {
    return Undo.Step.of(variation, preset, take);
  }

  /**
   * Makes a change that can be undone. A null take stays as it is. Changes of one {@code control}
   * in one drag are one step.
   */
  void change(Variation next, Take take, String control) {
    if (take != null || !Undo.Step.of(kept(next), preset, null).equals(step(null))) {
      undo.remember(step(take == null ? null : player.flushTake()), control);
    }
    if (take != null) {
      player.replaceTake(take);
    }
    boolean same =
        next.changes().equals(variation.changes())
            && next.keyframes().equals(variation.keyframes());
    preset = same ? preset : "";
    show(next);
  }

  /** Takes the settings and the values of a variation of this sketch. */
  public void choose(Variation other) {
    attempt(() -> change(other, null, null));
  }

  /** Changes the settings. If that fails, the user is told why. */
  public void changeSettings(UnaryOperator<SettingValues> edit) {
    attempt(() -> change(variation.withOnly(edit.apply(variation.settings())), null, null));
  }

  /** Takes a setting as the user typed it. Nothing removes it. */
  public void set(Setting<?> setting, String typed) {
    changeSettings(
        now ->
            typed.isBlank()
                ? now.without(setting)
                : SettingValues.NONE.withText(setting, typed).over(now));
  }

  public void set(String parameter, String typed) {
    attempt(() -> keys.set(parameter, typed));
  }

  public void reset() {
    change(variation.reset().with(Settings.KEYFRAMES, null), null, null);
    preset = "";
  }

  public void stepSeed(int by) {
    changeSettings(now -> now.with(Settings.SEED, variation.seed() + by));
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
    undo.undo(step(player.flushTake())).ifPresent(this::returnTo);
  }

  public void redo() {
    undo.redo(step(player.flushTake())).ifPresent(this::returnTo);
  }

  private void returnTo(Undo.Step step) {
    attemptWithNotes(
        notes -> {
          preset = step.preset();
          if (step.take() != null) {
            player.replaceTake(step.take());
            player.seek(Math.max(player.frame(), step.take().lastFrame()));
          }
          show(step.on(variation, notes));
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
    if (!player.flushTake().isEmpty()) {
      change(variation, Take.NONE, null);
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

  /** What a sketch's newSeed() asks for. */
  void restart() {
    player.seek(1);
    player.play(true);
    attempt(
        () ->
            change(
                variation.with(Settings.SEED, Variation.anySeed()),
                player.take().isEmpty() ? null : Take.NONE,
                null));
  }

  public void loadPreset(String name) {
    attemptWithNotes(
        notes -> {
          Variation plain = variation.reset().with(Settings.KEYFRAMES, null);
          Variation next =
              Animation.checked(
                  StoredRecipe.read(variation.source().preset(name), notes).over(plain));
          change(next, next.settings().get(Settings.INPUT).orElse(null), null);
          preset = name;
        });
  }

  /** Goes back to an export's choices, with today's code. */
  public void reopen(StoredRecipe export) {
    attemptWithNotes(
        notes -> {
          notes.accept("Reopened " + export.file().getFileName() + ".");
          Variation next = export.inPlaceOf(variation, notes);
          change(next, next.take().equals(player.flushTake()) ? null : next.take(), null);
          seekTo(next);
          export.changesIn(variation).forEach(notes);
        });
  }

  /** Makes a new sketch that starts from the present choices, and opens it. */
  public void fork() {
    attempt(
        () -> {
          Variation now = onScreen();
          SketchSource copy =
              ForkWithValues.copy(
                  Fork.after(catalog, now.source()),
                  now,
                  now.usedSettings().without(Settings.FRAME));
          // Another sketch may once have had its name.
          Bookmarks.file(copy).toFile().delete();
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
    PreviewFrame shown = preview.shown();
    if (!player.isPlaying() && shown != null && shown.frame() == shown.length()) {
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
   * Newer code keeps the frame, the settings and the user's values. Another sketch opens where it
   * was left.
   */
  private void loaded(Variation fresh) {
    compileError = null;
    attemptWithNotes(
        notes -> {
          if (fresh.source().file().equals(variation.source().file())) {
            show(step(null).on(fresh, notes));
            return;
          }
          player.flushTake();
          save();
          Optional<Variation> last = Bookmarks.last(fresh, notes);
          SettingValues page =
              Plotting.removedFrom(variation.settings())
                  .only(setting -> !setting.isIn(Setting.Scope.SKETCH) && setting.changesPixels())
                  .without(Settings.HOLD);
          Variation start = last.orElse(fresh.with(page));
          preset = "";
          show(start);
          goTo(start);
          if (last.isEmpty() && fresh.source().defaultPreset().isPresent()) {
            loadPreset("default");
            undo.clear();
          }
        });
  }

  private void didNotCompile(String message) {
    compileError = message;
    onChange.run();
  }

  public void close() {
    player.flushTake();
    save();
    plot.close();
    reloader.close();
    player.close();
    autosave.finish();
  }
}
