package sketchbook.studio.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Take;
import sketchbook.stage.Composition;

/**
 * The steps that can be undone, and those that can be redone. They hold no code, so they outlast an
 * edit.
 */
final class Undo {
  private static final int MAX_STEPS = 200;

  /** Takes back a change to a file, and returns what would take that back in turn. */
  interface FileChange {
    FileChange undo() throws IOException;
  }

  /**
   * The user's choices at one time.
   *
   * @param take null for a step that left it alone
   * @param file null, unless the step changed a file and nothing else
   */
  record Step(
      SettingValues settings,
      Map<String, String> values,
      String preset,
      Take take,
      FileChange file) {
    static Step of(Composition chosen, String preset, Take take) {
      return new Step(chosen.settings(), chosen.changes(), preset, take, null);
    }

    static Step of(FileChange file) {
      return new Step(SettingValues.NONE, Map.of(), "", null, file);
    }

    /** These choices, for a composition's code. A value that it no longer takes gets a note. */
    Composition on(Composition code, Consumer<String> notes) {
      return code.reset().withOnly(settings).withWhatFits(values, notes);
    }
  }

  private final Deque<Step> past = new ArrayDeque<>();
  private final Deque<Step> future = new ArrayDeque<>();
  private String gesture;

  /**
   * Notes how things were before a change. Changes of one {@code what} in one gesture are one step.
   */
  void remember(Step before, String what) {
    if (what == null || !what.equals(gesture)) {
      past.push(before);
      if (past.size() > MAX_STEPS) {
        past.removeLast();
      }
    }
    gesture = what;
    future.clear();
  }

  void endGesture() {
    gesture = null;
  }

  boolean canUndo() {
    return !past.isEmpty();
  }

  boolean canRedo() {
    return !future.isEmpty();
  }

  /** Returns the choices to go back to, unless the step was a file's. */
  Optional<Step> undo(Step now) {
    return move(past, future, now);
  }

  Optional<Step> redo(Step now) {
    return move(future, past, now);
  }

  private Optional<Step> move(Deque<Step> from, Deque<Step> to, Step now) {
    endGesture();
    Step step = from.poll();
    if (step != null && step.file != null) {
      try {
        to.push(Step.of(step.file.undo()));
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot undo that", e);
      }
      return Optional.empty();
    } else if (step != null) {
      to.push(
          new Step(
              now.settings, now.values, now.preset, step.take == null ? null : now.take, null));
    }
    return Optional.ofNullable(step);
  }

  void clear() {
    past.clear();
    future.clear();
  }
}
