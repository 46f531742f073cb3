package sketchbook.studio.session;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import sketchbook.BadInputException;
import sketchbook.history.StoredRecipe;
import sketchbook.recipe.Input;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.recipe.Size;
import sketchbook.recipe.Take;
import sketchbook.stage.Composition;
import sketchbook.stage.SketchException;
import sketchbook.studio.playback.Player;
import sketchbook.support.ErrorText;

/**
 * The one home of what the user has chosen in the studio, and of what they are being told. Every
 * change comes through here, on Swing's thread, so that it can be undone and the window hears of
 * it. The frame and the take move while the sketch plays, so the {@link Player} holds those.
 */
public final class StudioState {
  private final Player player;
  private final Runnable onChange;
  private final Undo undo = new Undo();

  /** With no take and no frame. */
  private Composition composition;

  private Size view;
  private String preset = "";
  private String status = "Save the sketch's code, and it reloads here.";
  private boolean showsError;
  private String compileError;

  StudioState(Composition start, Player player, Runnable onChange) {
    composition = kept(start);
    this.player = player;
    this.onChange = onChange;
  }

  public Composition composition() {
    return composition;
  }

  /** A composition with just the settings that the studio keeps. */
  private static Composition kept(Composition any) {
    return any.withOnly(kept(any.settings()));
  }

  private static SettingValues kept(SettingValues all) {
    SettingValues settings =
        all.in(Setting.Scope.STUDIO)
            .without(Settings.INPUT, Settings.FRAME)
            .with(
                Settings.DURATION,
                all.get(Settings.DURATION).or(() -> all.get(Settings.WHOLE_PIECE)).orElse(null));
    return Plotting.isAskedBy(settings) ? settings : Plotting.removedFrom(settings);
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

  /** Attempts something that may have several notes for the user, and shows them together. */
  void attemptWithNotes(Consumer<Consumer<String>> action) {
    attempt(
        () -> {
          List<String> notes = new ArrayList<>();
          action.accept(notes::add);
          if (!notes.isEmpty()) {
            say(String.join(" ", notes));
          }
        });
  }

  private void show(Composition next) {
    composition = kept(next);
    if (view != null) {
      player.show(new Player.Subject(composition, view));
    }
    onChange.run();
  }

  private Undo.Step step(Take take) {
    return Undo.Step.of(composition, preset, take);
  }

  /**
   * Makes a change that can be undone. A null take stays as it is. Changes of one {@code control}
   * in one drag are one step.
   */
  void change(Composition wanted, Take take, String control) {
    // Another seed is no longer that print of an edition.
    boolean isOtherPrint =
        wanted.seed() != composition.seed()
            && wanted
                .settings()
                .get(Settings.EDITION)
                .equals(composition.settings().get(Settings.EDITION));
    Composition next = isOtherPrint ? wanted.with(Settings.EDITION, null) : wanted;
    if (take != null || !Undo.Step.of(kept(next), preset, null).equals(step(null))) {
      undo.remember(step(take == null ? null : player.flushTake()), control);
    }
    if (take != null) {
      player.replaceTake(take);
    }
    boolean same =
        next.changes().equals(composition.changes())
            && next.keyframes().equals(composition.keyframes());
    preset = same ? preset : "";
    show(next);
  }

  /** A press or a key has begun something new, which is a step of its own. */
  public void endGesture() {
    undo.endGesture();
  }

  /** Lets Undo take back a change to a file. */
  void remember(Undo.FileChange change) {
    undo.remember(Undo.Step.of(change), null);
    onChange.run();
  }

  public boolean canUndo() {
    return undo.canUndo();
  }

  public boolean canRedo() {
    return undo.canRedo();
  }

  public void undo() {
    attempt(() -> undo.undo(step(player.flushTake())).ifPresent(this::returnTo));
  }

  public void redo() {
    attempt(() -> undo.redo(step(player.flushTake())).ifPresent(this::returnTo));
  }

  private void returnTo(Undo.Step step) {
    attemptWithNotes(
        notes -> {
          preset = step.preset();
          if (step.take() != null) {
            player.replaceTake(step.take());
            player.seek(Math.max(player.frame(), step.take().lastFrame()));
          }
          step.settings()
              .get(Settings.FRAME)
              .ifPresent(
                  frame -> {
                    player.play(false);
                    player.seek(frame);
                  });
          show(step.on(composition, notes));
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

  /** The preview has this many real pixels to fill. */
  void resize(Size pixels) {
    if (!pixels.equals(view)) {
      view = pixels;
      show(composition);
    }
  }

  /** Names the preset that the values now are, or none if it is empty. */
  void setPreset(String name) {
    preset = name;
  }

  /** {@code error} is null once the code compiles. */
  void setCompileError(String error) {
    compileError = error;
    onChange.run();
  }

  /**
   * Goes on with newer code of the same sketch, and the values that it still takes. Once the code
   * takes the others again, Undo brings them back.
   */
  void reload(Composition newer, Consumer<String> notes) {
    Undo.Step before = step(null);
    Composition next = before.on(newer, notes);
    if (!next.changes().keySet().containsAll(before.values().keySet())) {
      undo.remember(before, null);
    }
    show(next);
  }

  /** Turns to another sketch. */
  void open(Composition start) {
    preset = "";
    show(start);
  }

  void clearUndo() {
    undo.clear();
  }

  /** Starts Undo afresh, with a step for each way in which the sketch has been left before. */
  void startUndo(List<StoredRecipe> visits, Take take) {
    undo.clear();
    Undo.Step now =
        new Undo.Step(kept(composition.usedSettings()), composition.changes(), "", take, null);
    Map<Undo.Step, Integer> frames = new LinkedHashMap<>();
    for (StoredRecipe visit : visits) {
      SettingValues settings = visit.settings(composition.source().dataFolder());
      Map<String, String> values = new HashMap<>();
      visit.recipe().params().forEach((name, value) -> values.put(name, value.text()));
      Undo.Step left =
          new Undo.Step(
              kept(settings), values, "", settings.get(Settings.INPUT).orElse(Take.NONE), null);
      frames.remove(left);
      frames.put(left, settings.get(Settings.FRAME).orElse(null));
    }
    boolean isAsLeft = frames.keySet().stream().reduce(now, (earlier, later) -> later).equals(now);
    frames.remove(now);
    frames.forEach(
        (left, frame) ->
            undo.remember(
                new Undo.Step(
                    left.settings().with(Settings.FRAME, frame),
                    left.values(),
                    "",
                    left.take(),
                    null),
                null));
    status = isAsLeft ? status : "Undo leads back to how you left this sketch.";
  }
}
