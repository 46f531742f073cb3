package sketchbook.studio.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import sketchbook.book.Book;
import sketchbook.catalog.Catalog;
import sketchbook.catalog.Fork;
import sketchbook.history.Bookmarks;
import sketchbook.history.ForkWithValues;
import sketchbook.history.SketchPlace;
import sketchbook.history.StoredRecipe;
import sketchbook.options.Options;
import sketchbook.recipe.Fit;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Ratio;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Take;
import sketchbook.request.Resolver;
import sketchbook.source.SketchSource;
import sketchbook.stage.Animation;
import sketchbook.stage.Composition;
import sketchbook.studio.playback.Player;
import sketchbook.studio.playback.PreviewFrame;
import sketchbook.studio.playback.Reloader;
import sketchbook.support.ErrorText;
import sketchbook.support.Names;
import sketchbook.support.Threads;

/**
 * All that the user can do in the studio, each as a change to its {@link StudioState}. It lives on
 * Swing's thread.
 */
public final class Session {
  public final Catalog catalog;
  public final StudioState state;
  public final Player player;
  public final Preview preview;
  public final PlotView plot = new PlotView(this);
  public final KeyEditor keys = new KeyEditor(this);
  public final Stars stars = new Stars(this);
  private final Reloader reloader;
  private final Runnable onChange;

  private final PresetSaver presets = new PresetSaver();
  private final Autosave autosave;

  /**
   * @param start it waits at its frame, or plays if it has none
   * @param onChange hears of every change but a new frame
   */
  public Session(Catalog catalog, Composition start, Runnable onChange, Runnable onFrame) {
    this.catalog = catalog;

    this.onChange = onChange;
    preview = new Preview(this, onFrame);
    player = new Player(preview);
    state = new StudioState(start, player, onChange);
    reloader = new Reloader(this::loaded, state::setCompileError);
    autosave = new Autosave(player::note);
    reloader.watch(composition().source(), composition().seed());
    goTo(start);
  }

  private void goTo(Composition start) {
    player.replaceTake(start.take());
    seekTo(start);
    state.startUndo(Bookmarks.visits(start), start.take());
  }

  private void seekTo(Composition start) {
    player.seek(start.settings().get(Settings.FRAME).orElse(1));
    player.play(!start.settings().has(Settings.FRAME));
  }

  /** What is on screen, with the take and at the frame to which every event so far leads. */
  public Composition onScreen() {
    return composition().withTake(player.flushTake()).atFrame(player.frame());
  }

  /** Keeps the state for the next time that this sketch is opened. */
  public void save() {
    Take take = player.take();
    Integer frame =
        player.isPlaying() && take.isEmpty()
            ? null
            : Math.min(FrameRange.MAX_FRAME, player.frame());
    autosave.save(composition().withTake(take).atFrame(frame));
  }

  public Composition composition() {
    return state.composition();
  }

  /** Takes the settings and the values of a composition of this sketch. */
  public void choose(Composition other) {
    state.attempt(() -> state.change(other, null, null));
  }

  /** Takes all of a composition of this sketch, with its take and its frame. */
  public void goBackTo(Composition other) {
    state.change(other, other.take().equals(player.flushTake()) ? null : other.take(), null);
    seekTo(other);
  }

  /** Changes the settings. If that fails, the user is told why. */
  public void changeSettings(UnaryOperator<SettingValues> edit) {
    state.attempt(
        () ->
            state.change(composition().withOnly(edit.apply(composition().settings())), null, null));
  }

  /** Takes a setting as the user typed it. Nothing removes it. */
  public void set(Setting<?> setting, String typed) {
    changeSettings(
        now ->
            typed.isBlank()
                ? now.without(setting)
                : SettingValues.NONE.withText(setting, typed).over(now));
  }

  /** Takes WxH, W:H, a paper, or nothing for the sketch's own size. The picture stays the same. */
  public void setSize(String typed) {
    changeSettings(
        now -> {
          if (typed.isBlank()) {
            return now.without(Settings.SIZE, Settings.PAPER, Settings.DPI, Settings.FIT);
          }
          Setting<?> named = typed.matches("[\\d\\sxX×]+") ? Settings.SIZE : Settings.PAPER;
          SettingValues size =
              typed.contains(":")
                  ? SettingValues.of(Settings.SIZE, Ratio.parse(typed).withShortSide(1080))
                  : SettingValues.NONE.withText(named, typed);
          return Options.keepingPicture(
              now.with(Settings.FIT, fit()), size.over(now), fit() == Fit.COVER ? Fit.COVER : null);
        });
  }

  /** The fit that was chosen, or else the one that the sketch has by default. */
  public Fit fit() {
    return composition()
        .settings()
        .get(Settings.FIT)
        .orElse(preview.shown() == null ? Fit.EXTEND : preview.shown().fit());
  }

  public void set(String parameter, String typed) {
    state.attempt(() -> keys.set(parameter, typed));
  }

  public void reset() {
    state.change(composition().reset().withKeyframes(null), null, null);
    state.setPreset("");
  }

  public void setSeed(String typed) {
    set(Settings.SEED, typed);
  }

  public void stepSeed(int by) {
    changeSettings(now -> now.with(Settings.SEED, composition().seed() + by));
  }

  public void clearTake() {
    if (!player.flushTake().isEmpty()) {
      state.change(composition(), Take.NONE, null);
      player.seek(1);
    }
  }

  /** What a sketch's newSeed() asks for. */
  void restart() {
    player.seek(1);
    player.play(true);
    state.attempt(
        () ->
            state.change(
                composition().with(Settings.SEED, Composition.anySeed()),
                player.take().isEmpty() ? null : Take.NONE,
                null));
  }

  public void loadPreset(String name) {
    state.attemptWithNotes(
        notes -> {
          Composition plain = composition().reset().withKeyframes(null);
          StoredRecipe preset = StoredRecipe.read(composition().source().preset(name), notes);
          Composition next =
              Animation.checked(
                  preset.over(
                      plain.withOnly(
                          PresetSaver.withoutPartsOf(preset.settings(), plain.settings()))));
          state.change(next, next.settings().get(Settings.INPUT).orElse(null), null);
          state.setPreset(name);
        });
  }

  /** Goes back to an export's choices, with today's code. */
  public void reopen(StoredRecipe export) {
    state.attemptWithNotes(
        notes -> {
          notes.accept("Reopened " + export.file().getFileName() + ".");
          goBackTo(export.inPlaceOf(composition(), notes));
          export.changesIn(composition()).forEach(notes);
        });
  }

  /** Goes to an export's choices with its code as it was, which is a sketch of its own. */
  public void openOriginal(Path export) {
    Resolver.Request request =
        new Resolver.Request(export.toString(), true, null, SettingValues.NONE, List.of());
    Threads.supply(
            "original",
            () ->
                new Resolver(catalog, null, player::note)
                    .resolve(request, SettingValues.NONE)
                    .composition())
        .whenCompleteAsync(
            (original, failure) -> {
              if (failure != null) {
                state.report(ErrorText.message(failure.getCause()), true);
                return;
              }
              player.flushTake();
              save();
              reloader.watch(original.source(), original.seed());
              state.setCompileError(null);
              state.open(original);
              goTo(original);
              state.say(
                  "This is the code of "
                      + export.getFileName()
                      + " as it was. Fork keeps it, and the menu of sketches goes back.");
            },
            SwingUtilities::invokeLater);
  }

  /** Makes a new sketch that starts from the present choices, and opens it. */
  public void fork() {
    state.attempt(
        () -> {
          Composition now = onScreen();
          SketchSource copy =
              ForkWithValues.copy(
                  Fork.after(catalog, now.source()),
                  now,
                  now.usedSettings().without(Settings.FRAME));
          SketchPlace.made(copy);
          reloader.open(copy, composition().seed());
          state.say("Forked to " + catalog.home().relativize(copy.file()));
        });
  }

  public void savePreset(String typed) {
    state.attempt(
        () -> {
          state.setPreset(presets.save(composition(), typed));
          state.say("Saved presets/" + state.preset() + ".json");
        });
  }

  public void switchTo(String label) {
    state.attempt(
        () ->
            reloader.open(
                Names.choose("sketch", label, Book.of(catalog).entries(), Book.Entry::label)
                    .sketch(),
                composition().seed()));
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
  private void loaded(Composition fresh) {
    state.setCompileError(null);
    state.attemptWithNotes(
        notes -> {
          if (fresh.source().file().equals(composition().source().file())) {
            state.reload(fresh, notes);
            return;
          }
          player.flushTake();
          save();
          Optional<Composition> last = Bookmarks.last(fresh, notes);
          SettingValues page =
              Plotting.removedFrom(composition().settings())
                  .only(setting -> !setting.isIn(Setting.Scope.SKETCH) && setting.changesPixels())
                  .without(Settings.EDITION, Settings.HOLD, Settings.FIT, Settings.RETIME);
          Composition start = last.orElse(fresh.with(page));
          state.open(start);
          goTo(start);
          if (last.isEmpty() && fresh.source().defaultPreset().isPresent()) {
            loadPreset("default");
            state.clearUndo();
          }
        });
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
