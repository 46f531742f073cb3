package sketchbook.studio.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sketchbook.parameter.Parameter;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Keyframes;
import sketchbook.stage.Animation;
import sketchbook.stage.Composition;
import sketchbook.support.Names;

/** What the user can do to the keyframes. Each change can be undone. */
public final class KeyEditor {
  private final Session session;
  private Composition animated;
  private Animation animation;
  private boolean recording;

  /** The frame of the last key that recording has written for each parameter. */
  private final Map<String, Integer> recordedAt = new HashMap<>();

  KeyEditor(Session session) {
    this.session = session;
  }

  public Keyframes all() {
    return session.composition().keyframes();
  }

  private int frame() {
    return Math.min(FrameRange.MAX_FRAME, session.player.frame());
  }

  private Animation animation() {
    if (animated != session.composition()) {
      animated = session.composition();
      animation = new Animation(animated);
    }
    return animation;
  }

  /** A parameter's value at the frame on screen. */
  public String value(Parameter parameter) {
    return animation().valueAt(parameter, frame());
  }

  public boolean hasKeyHere(Parameter parameter) {
    return all().at(parameter.name(), frame()).isPresent();
  }

  /** Sets a key at this frame with the value that it has here, or clears the one that is here. */
  public void toggle(Parameter parameter) {
    String name = parameter.name();
    if (hasKeyHere(parameter)) {
      delete(name, frame());
    } else {
      put(
          all().with(name, new Keyframes.Key(frame(), value(parameter), Keyframes.Easing.LINEAR)),
          null);
    }
  }

  /**
   * Takes a value that the user has given. It becomes a key if the parameter has any, or while
   * recording.
   */
  void set(String path, String typed) {
    Parameter parameter =
        Names.choose(
            "parameter", path.split("\\.")[0], session.composition().parameters(), Parameter::name);
    String name = parameter.name();
    if (!recording && all().of(name).isEmpty()) {
      session.state.change(session.composition().with(path, typed), null, path);
      return;
    }
    int frame = frame();
    String value = animation().at(frame).with(path, typed).value(parameter);
    Keyframes.Easing ease =
        all().at(name, frame).map(Keyframes.Key::ease).orElse(Keyframes.Easing.LINEAR);
    // What is recorded replaces the keys that it passes over.
    Integer since = recording ? recordedAt.put(name, frame) : null;
    put(
        (since == null ? all() : all().without(name, since + 1, frame))
            .with(name, new Keyframes.Key(frame, value, ease)),
        path);
  }

  /** Moves a key, unless another is at that frame. Says whether it did. */
  public boolean move(String name, int from, int to) {
    Optional<Keyframes.Key> key =
        all().at(name, from).filter(found -> all().at(name, to).isEmpty());
    key.ifPresent(
        found ->
            put(
                all()
                    .without(name, from, from)
                    .with(name, new Keyframes.Key(to, found.value(), found.ease())),
                "key of " + name));
    return key.isPresent();
  }

  public void ease(String name, int frame, Keyframes.Easing ease) {
    all()
        .at(name, frame)
        .ifPresent(key -> put(all().with(name, new Keyframes.Key(frame, key.value(), ease)), null));
  }

  public void delete(String name, int frame) {
    put(all().without(name, frame, frame), null);
  }

  public void deleteAll(String name) {
    put(all().with(name, List.of()), null);
  }

  private void put(Keyframes next, String control) {
    session.state.change(
        session.composition().withKeyframes(next.isEmpty() ? null : next), null, control);
  }

  public boolean isRecording() {
    return recording;
  }

  /** Recording plays the sketch, and stopping it pauses. */
  public void toggleRecording() {
    recording = !recording;
    recordedAt.clear();
    session.player.play(recording);
    session.state.say(recording ? "Recording: move a slider, and it writes keys." : "");
  }
}
