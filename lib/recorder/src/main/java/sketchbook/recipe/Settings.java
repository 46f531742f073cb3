package sketchbook.recipe;

import static sketchbook.recipe.Setting.Feature.ALPHA;
import static sketchbook.recipe.Setting.Feature.COMPRESSION;
import static sketchbook.recipe.Setting.Feature.PIXELS;
import static sketchbook.recipe.Setting.Feature.SINGLE_FRAME;
import static sketchbook.recipe.Setting.Scope.SKETCH;
import static sketchbook.recipe.Setting.Scope.STUDIO;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import sketchbook.support.Names;
import sketchbook.support.Numbers;

/**
 * The table of settings: all that a picture depends on, beside its code and its parameters. The
 * command line, the JSON, merging, the copied command, bookmarks, undo, --resume and fork all walk
 * it, so a new setting is a row here and the code that acts on it.
 */
public final class Settings {
  private static final List<Setting<?>> ROWS = new ArrayList<>();

  /** The help lists a row under the last heading above it. */
  private static String heading;

  private static final String NOT_ONE_FRAME =
      "A plot is one frame. Give it an .svg or a .pdf to write, or a .png to see it.";

  static {
    heading = "Chance, time and input";
  }

  public static final Setting<Numbering> EDITION =
      row("edition", "--edition 3/8", Numbering.class, Numbering::parse)
          .help("The print's number and the edition's size, for a sketch's caption.")
          .offAt(Numbering.ALONE)
          .in(STUDIO);

  public static final Setting<Long> SEED =
      row("seed", "--seed N", Long.class, Numbers::seed)
          .help("The seed. Without one, one is drawn and printed.")
          .cancels(EDITION)
          .in(SKETCH);

  public static final Setting<LocalDateTime> CLOCK =
      row("clock", "--clock TIME", LocalDateTime.class, Times::dateTime)
          .help("The date and time of frame 1, such as 2025-03-21T14:30:00. By default now.")
          .printedAs(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format)
          .in(SKETCH);

  /** The option gives only a resting pointer. A whole take comes from a preset. */
  public static final Setting<Take> INPUT =
      row("input", "--mouse X,Y", Take.class, Take::resting)
          .help("Rest the pointer there, in the sketch's units.")
          .offAt(Take.NONE)
          .in(SKETCH);

  public static final Setting<Keyframes> KEYFRAMES =
      row("keyframes", "--keyframes JSON", Keyframes.class, KeyframesJson::parse)
          .help("Keyframes as a preset holds them. 'none' drops a recipe's.")
          .printedAs(KeyframesJson::text)
          .offAt(Keyframes.NONE)
          .in(SKETCH);

  static {
    heading = "Blur, sound and camera";
  }

  /** In degrees, where 360 is all of each output frame. */
  public static final Setting<Double> SHUTTER =
      row(
              "shutter",
              "--shutter DEGREES",
              Double.class,
              text -> Numbers.decimal("shutter", text.strip().replaceFirst("°$", ""), 0, 360))
          .help("Motion blur over that share of each frame. Film has 180, and 0 is none.")
          .offAt(0.0)
          .needs(PIXELS, "--shutter blurs pixels, and %s has none.")
          .in(SKETCH);

  public static final Setting<Integer> SAMPLES =
      row("samples", "--samples N", Integer.class, text -> Numbers.whole("samples", text, 1, 1024))
          .help("The instants that the blur averages. By default 8.")
          .onlyWith(SHUTTER, 8)
          .in(SKETCH);

  public static final Setting<InputFile> AUDIO =
      file("audio")
          .help(
              "A soundtrack, which a microphone hears too: WAV, MP3, FLAC, Ogg or M4A. 'none' drops"
                  + " a recipe's.")
          .in(SKETCH);

  public static final Setting<InputFile> VIDEO =
      file("video")
          .help("What a camera sees: a video or a still image. 'none' drops a recipe's.")
          .in(SKETCH);

  static {
    heading = "Size and paper";
  }

  public static final Setting<Paper> PAPER =
      row("canvas.paper", "--paper PAPER", Paper.class, Paper::parse)
          .help("A4, A3-landscape, letter, 210x297mm, 8x10in and so on.")
          .in(STUDIO);

  public static final Setting<Integer> DPI =
      row("canvas.dpi", "--dpi N", Integer.class, text -> Numbers.whole("dpi", text, 1, 10_000))
          .help("Pixels to an inch of paper. By default 300.")
          .in(STUDIO);

  public static final Setting<Double> MARGIN =
      length("canvas.margin", "--margin 15mm", 0)
          .help("An empty border on the paper.")
          .offAt(0.0)
          .onlyWith(PAPER, null)
          .in(STUDIO);

  public static final Setting<Double> BLEED =
      length("canvas.bleed", "--bleed 3mm", 0)
          .help(
              "For a print shop: the page grows by this on each side, and the picture goes on into"
                  + " it.")
          .offAt(0.0)
          .onlyWith(PAPER, null)
          .needs(Setting.Feature.PRINT, "--bleed is for a print, and %s is none.")
          .in(STUDIO);

  public static final Setting<Size> SIZE =
      row("canvas.size", "--size WxH", Size.class, Size::parse)
          .help("Pixels. The drawing is scaled.")
          .insteadOf(PAPER)
          .cancels(DPI)
          .in(STUDIO);

  public static final Setting<Fit> FIT =
      row("canvas.fit", "--fit extend|contain|cover", Fit.class, Fit::parse)
          .help(
              "In another shape: compose anew, show the whole picture, or fill the page with its"
                  + " middle. By default extend, or contain for an export.")
          .in(STUDIO);

  public static final Setting<Ratio> SHAPE =
      row("canvas.shape", "--shape W:H", Ratio.class, Ratio::parse)
          .help(
              "The shape of the picture that contain and cover keep. By default the sketch's or the"
                  + " export's.")
          .onlyWith(FIT, null)
          .in(STUDIO);

  static {
    heading = "Frames";
  }

  /** Frames count from 1, at the sketch's own rate. A frame of a sequence has this and a range. */
  public static final Setting<Integer> FRAME =
      row("frames.still", "--frame N", Integer.class, FrameRange::frame)
          .help("The frame of a still. By default the last, or the sketch's stillFrame().")
          .picksFrames()
          .in(STUDIO);

  /** A recipe holds it as two keys, first and last. */
  public static final Setting<FrameRange> FRAMES =
      row("frames.first", "--frames A..B", FrameRange.class, FrameRange::parse)
          .help("A range of the sketch's frames, counted from 1.")
          .cancels(FRAME)
          .picksFrames()
          .in(STUDIO);

  /** In seconds. With a range too, the range is what is written. */
  public static final Setting<Double> DURATION =
      row("frames.seconds", "--duration 10s", Double.class, Times::seconds)
          .help("The clip's length.")
          .insteadOf(FRAMES)
          .cancels(FRAME)
          .picksFrames()
          .in(STUDIO);

  /** In seconds. */
  public static final Setting<Double> RETIME =
      row("frames.retime", "--retime 6s", Double.class, Times::secondsOrNone)
          .help("Play the whole piece in this time. 'none' drops a recipe's.")
          .offAt(0.0)
          .needs(Setting.Feature.CLIP, null)
          .in(STUDIO);

  /** The --duration that was retimed. Unlike that, it stays when other frames are picked. */
  public static final Setting<Double> WHOLE_PIECE =
      row("frames.whole", "--whole", Double.class, Times::seconds)
          .onlyWith(RETIME, null)
          .in(Setting.Scope.RECIPE);

  /** A file's number in a retimed sequence, where one frame of the sketch may give several. */
  public static final Setting<Integer> PICTURE =
      row("frames.picture", "--picture", Integer.class, FrameRange::frame)
          .picksFrames()
          .in(Setting.Scope.RECIPE);

  public static final Setting<Integer> HOLD =
      row("frames.hold", "--hold N", Integer.class, FrameRange::frame)
          .help("Show that frame of the sketch in every picture, while its keyframes move on.")
          .in(STUDIO);

  public static final Setting<Double> FPS =
      row("frames.fps", "--fps N", Double.class, FrameRates::parse)
          .help("The clip's rate, such as 25 or 30000/1001. It changes neither speed nor length.")
          .printedAs(FrameRates::text)
          .in(STUDIO);

  static {
    heading = "Files";
  }

  public static final Setting<Quality> QUALITY =
      row("quality", "--quality draft|good|best", Quality.class, Quality::parse)
          .help("Of MP4, WebM, MOV and JPEG. By default good.")
          .needs(COMPRESSION, null);

  /** In bytes. */
  public static final Setting<Long> MAX_FILE =
      row("maxFile", "--max-file 5MB", Long.class, FileSizes::parse)
          .help("The best MP4, WebM, GIF or JPEG that fits. 'none' drops a recipe's.")
          .printedAs(FileSizes::text)
          .offAt(0L)
          .insteadOf(QUALITY)
          .needs(Setting.Feature.SIZE_LIMIT, null)
          .in(STUDIO);

  public static final Setting<Boolean> TRANSPARENT =
      onOrOff("transparent", "--transparent")
          .help("Drop the background.")
          .needs(ALPHA, "%s has no alpha, so it cannot be transparent. Use PNG, WebM, MOV or GIF.");

  static {
    heading = "Plotting";
  }

  public static final Setting<Boolean> PLOTTER =
      onOrOff("plotter", "--plotter")
          .help("Lines only, ordered for a pen plotter. A PNG shows the plot on its paper.")
          .needs(SINGLE_FRAME, NOT_ONE_FRAME)
          .in(STUDIO);

  public static final Setting<Boolean> HIDE_LINES =
      onOrOff("hideLines", "--hide-lines")
          .help("Plot only what no later fill or wide stroke covers.")
          .in(STUDIO);

  public static final Setting<Boolean> HATCH =
      onOrOff("hatch", "--hatch")
          .help("Plot fills as hatching, closer for stronger tones.")
          .in(STUDIO);

  public static final Setting<Double> PEN =
      length("pen", "--pen 0.5mm", 0.05)
          .help("Plot with a pen of this width, and build wider strokes up from passes.")
          .in(STUDIO);

  public static final Setting<Boolean> PEN_TEXT =
      onOrOff("penText", "--pen-text").help("Plot text() in single strokes.").in(STUDIO);

  public static final Setting<String> PENS =
      row("pens", "--pens A,B,C", String.class, text -> text)
          .help("Number a plot's layers in this order, even where one is missing.")
          .in(STUDIO);

  /** The names of the parameters that are not at their defaults, with commas between. */
  public static final Setting<String> CHANGED =
      row("changed", "--changed", String.class, text -> text)
          .picksFrames()
          .in(Setting.Scope.RECIPE);

  private Settings() {}

  /** Every row, in the order of the help and of a recipe's keys. */
  public static List<Setting<?>> all() {
    return Collections.unmodifiableList(ROWS);
  }

  private static <T> Setting<T> row(
      String key, String usage, Class<T> type, Function<String, T> reader) {
    Setting<T> row = new Setting<>(heading, key, usage, type, reader);
    ROWS.add(row);
    return row;
  }

  /** A switch, which also gets a --no- form. */
  private static Setting<Boolean> onOrOff(String key, String flag) {
    return row(key, flag, Boolean.class, text -> Names.truth(flag.substring(2), text)).offAt(false);
  }

  /** A length on paper, in millimetres. */
  private static Setting<Double> length(String key, String usage, double least) {
    String name = "The " + key.replaceFirst(".*\\.", "");
    return row(key, usage, Double.class, text -> Paper.millimetres(name, text, least))
        .printedAs(length -> Numbers.text(length) + "mm");
  }

  /** A file, which recipes follow, the history keeps and forks copy. */
  private static Setting<InputFile> file(String key) {
    return row(
            key, "--" + key + " FILE", InputFile.class, text -> InputFile.named("--" + key, text))
        .printedAs(file -> file.path().map(Path::toString).orElse("none"))
        .offAt(InputFile.NONE);
  }
}
