package sketchbook.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sketchbook.BadInputException;
import sketchbook.compile.SketchTraits;
import sketchbook.files.Writes;
import sketchbook.format.Destination;
import sketchbook.format.Format;
import sketchbook.recipe.FrameRange;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.recipe.Settings;
import sketchbook.stage.Composition;

/** Settles what a composition and some options mean for one output, and refuses what cannot be. */
public final class Planner {
  private Planner() {}

  /** The format for a user who names no file. */
  public static Format usualFormat(SettingValues given) {
    return Plotting.isAskedBy(given)
        ? Format.SVG
        : given.has(Settings.FRAME) ? Format.PNG : Format.MP4;
  }

  /**
   * The composition's own settings apply as far as the destination has a use for them.
   *
   * @param given settings that win over those, and for which it is an error if it has none
   */
  public static Plan plan(
      Composition composition, SettingValues given, Destination destination, Writes writes) {
    SettingValues options =
        composition.keyframes().isEmpty()
            ? withFramesFor(destination.isClip(), given)
            : withHeldFrame(destination.isClip(), given);
    SettingValues all = options.over(composition.settings());
    // A stored recipe that says no more than "plotter" is an SVG's or a PDF's. As pixels it gives
    // the sketch's own picture.
    boolean canPlot =
        destination.format().isVector()
            || !destination.isClip() && all.given().stream().anyMatch(Plotting::isDetail);
    boolean plot = Plotting.isAskedBy(options) || Plotting.isAskedBy(all) && canPlot;
    Set<Setting.Feature> features = new HashSet<>(destination.features(plot));
    if (all.has(Settings.PICTURE)
        && !options.has(Settings.FRAME)
        && !options.has(Settings.RETIME)
        && features.contains(Setting.Feature.PIXELS)) {
      // A file of a retimed sequence is made again as a picture of that clip.
      features.add(Setting.Feature.CLIP);
    }
    for (Setting<?> option : options.given()) {
      boolean onlyBecauseOfThePlot = option.fits(destination.features(false));
      Optional<String> refusal =
          option.refusal(onlyBecauseOfThePlot ? "a plot" : destination.format().toString());
      if (options.isOn(option) && !option.fits(features) && refusal.isPresent()) {
        throw new BadInputException(refusal.get());
      }
    }
    SettingValues fitting = all.only(setting -> setting.fits(features));
    Composition used =
        composition.withOnly(
            plot ? fitting.with(Settings.PLOTTER, true) : Plotting.removedFrom(fitting));
    List<String> notes = new ArrayList<>();
    for (Setting<?> setting : all.given()) {
      // A limit is too easily taken for kept, so even a stored one is named.
      boolean isWanted =
          all.isOn(setting) && (options.has(setting) || setting == Settings.MAX_FILE);
      if (isWanted && !hasEffect(setting, used, destination)) {
        notes.add(
            setting + " does nothing for this " + destination.format() + ", and is left out.");
      }
    }
    noteOnInput(used).ifPresent(notes::add);
    return new Plan(
        used,
        used.timing(),
        new Plan.Output(destination, used.layout(), used.options().file(), used.options().plot()),
        writes,
        notes);
  }

  /** The same plot, with its layers numbered in an order, as --pens does. */
  public static SettingValues withPens(SettingValues given, String layers) {
    return given.with(Settings.PENS, layers);
  }

  private static boolean hasEffect(Setting<?> setting, Composition used, Destination destination) {
    if (setting == Settings.FPS) {
      return destination.isClip() || used.timing().isBlurred();
    } else if (setting == Settings.DPI) {
      return destination.format().isStill() || used.layout().isOnPaper();
    }
    return used.settings().has(setting);
  }

  private static Optional<String> noteOnInput(Composition composition) {
    SketchTraits traits = composition.program().traits();
    if (traits.readsInput() != composition.take().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        traits.readsMouse()
            ? "This sketch reads the mouse, and has no take. Record one in the studio, or rest the"
                + " pointer with --mouse X,Y."
            : traits.readsKeys()
                ? "This sketch reads the keyboard, and has no take. Record one in the studio."
                : "This sketch reads neither the mouse nor the keyboard, so its input is left"
                    + " out.");
  }

  /**
   * With keyframes, --duration is their span whichever frames are written, and a clip's --frame is
   * held.
   */
  private static SettingValues withHeldFrame(boolean clip, SettingValues options) {
    SettingValues rest = options.without(Settings.KEYFRAMES);
    if (!clip) {
      return withFramesFor(
          false, rest.has(Settings.FRAME) ? rest.without(Settings.DURATION) : rest);
    }
    return rest.get(Settings.FRAME)
        .map(frame -> rest.without(Settings.FRAME).with(Settings.HOLD, frame))
        .orElse(rest);
  }

  /** Checks the choice of frames. For a clip, --frame is a range of one. */
  private static SettingValues withFramesFor(boolean clip, SettingValues options) {
    List<Setting<?>> choices = options.only(setting -> !setting.changesPixels()).given();
    if (choices.size() > 1) {
      throw new BadInputException("Give one of --frame, --frames and --duration.");
    } else if (!clip && !choices.isEmpty() && !options.has(Settings.FRAME)) {
      throw new BadInputException(
          "That output holds one frame. Choose it with --frame N, or name a video or a sequence"
              + " such as frames/f-####.png.");
    }
    return options
        .get(Settings.FRAME)
        .filter(frame -> clip)
        .map(
            frame ->
                options.without(Settings.FRAME).with(Settings.FRAMES, new FrameRange(frame, frame)))
        .orElse(options);
  }
}
