package sketchbook.media;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import sketchbook.BadInputException;
import sketchbook.files.RunFiles;
import sketchbook.geometry.Chance;
import sketchbook.runtime.Clock;
import sketchbook.runtime.ClockFollower;
import sketchbook.runtime.SketchHost;
import sketchbook.runtime.SketchState;
import sketchbook.support.Fingerprint;

/**
 * All the sound and video of one run, which the clock moves on. The stand-ins for Minim,
 * processing.sound and processing.video add their players here. Times are the sketch's, in
 * milliseconds.
 */
public final class Playback implements ClockFollower {
  /** A long wait is played in steps of this, so that it needs no more memory than a short one. */
  private static final double STEP_MILLIS = 100;

  /** Something that plays or listens. */
  public interface Player {
    /** Returns false if it is idle, and need not be called until it is added again. */
    boolean advanceTo(double millis);

    /** Tells the sketch of a new picture. */
    default void fireEvent() {}

    default void close() {}
  }

  private final SketchState state;
  private final SketchHost host;
  private final Mix mix = new Mix();
  private final ClipLength length = new ClipLength(this);
  private final Set<Player> players = new CopyOnWriteArraySet<>();
  private final Map<String, SampleData> sounds = new ConcurrentHashMap<>();
  private PlayedSound played;
  private double reached;
  private Chance noises;

  /** Of all that processing.sound plays. */
  public float volume = 1;

  private Playback(SketchState state, SketchHost host) {
    this.state = state;
    this.host = host;
    reached = state.clock().now();
  }

  /** That of the sketch whose code is running. */
  public static Playback current() {
    SketchState state =
        SketchState.running()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Sketchbook's sound and video classes play on its clock. Start the sketch"
                            + " with Sketchbook.run, or put the real library before Sketchbook on"
                            + " the class path."));
    return (Playback) state.waits().follower(() -> new Playback(state, state.host()));
  }

  /** That of a run, if it has used any sound or video. */
  public static Optional<Playback> of(SketchState state) {
    return state.waits().follower().map(Playback.class::cast);
  }

  public void add(Player player) {
    players.add(player);
  }

  public double now() {
    return state.waits().now();
  }

  /** The time up to which the players are playing. In a long wait it is before {@link #now}. */
  public double reached() {
    return reached;
  }

  public Clock clock() {
    return state.clock();
  }

  public SketchHost host() {
    return host;
  }

  public Mix mix() {
    return mix;
  }

  public ClipLength length() {
    return length;
  }

  /** Chance for one noise, from the seed and apart from the sketch's own. */
  public synchronized Chance newChance() {
    noises = noises != null ? noises : new Chance(~state.seed());
    return new Chance(noises.nextLong());
  }

  /** The file that the sketch means by a name: in its data folder, beside it, or at that path. */
  public Path find(String name) {
    if (name == null || name.matches("(?s)\\w\\w+://.*")) {
      throw new BadInputException(
          "The sketch plays "
              + name
              + ", which is no file on this machine. Put the file in its data folder, and use its"
              + " name.");
    }
    List<Path> places =
        List.of(host.folder().resolve("data").resolve(name), host.folder().resolve(name));
    return places.stream()
        .map(place -> host.files().place(place, RunFiles.Use.READ))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The sketch plays " + name + ", and there is no file " + places.get(0) + "."));
  }

  /**
   * A file's sound. The sketch gets the same object each time, with what it has written into it.
   */
  public SampleData sound(Path file) {
    return sounds.computeIfAbsent(Fingerprint.stamp(file), stamp -> SampleData.of(file, false));
  }

  /** Null with no --audio. */
  private SampleData soundtrack() {
    return state.sound().orElse(null) instanceof Sound sound ? SampleData.of(sound.pcm()) : null;
  }

  public Microphone microphone() {
    SampleData heard = soundtrack();
    if (heard == null) {
      host.note(
          "The sketch listens to a microphone, and hears silence. Give it a file to hear with"
              + " --audio FILE.");
    }
    return new Microphone(heard != null ? heard : SampleData.silence(0, 1, Mix.RATE), clock());
  }

  public PlayedSound played() {
    played = played != null ? played : new PlayedSound(mix, clock(), soundtrack());
    return played;
  }

  @Override
  public void advanceTo(double millis) {
    length.settle();
    do {
      reached = Math.max(reached, Math.min(millis, reached + STEP_MILLIS));
      for (Player player : players) {
        if (!player.advanceTo(reached)) {
          players.remove(player);
        }
      }
      mix.dropOlderThan(Mix.sampleAt(reached));
    } while (reached < millis);
  }

  @Override
  public void fireEvents() {
    players.forEach(Player::fireEvent);
  }

  @Override
  public OptionalDouble end() {
    return length.end();
  }

  @Override
  public boolean playsMore() {
    return length.playsMore();
  }

  @Override
  public void close() {
    players.forEach(Player::close);
    players.clear();
  }
}
