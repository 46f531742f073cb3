package sketchbook.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sketchbook.BadInputException;
import sketchbook.export.Render;
import sketchbook.format.Destination;
import sketchbook.format.Format;
import sketchbook.format.Recipes;
import sketchbook.format.encoding.OutputFile;
import sketchbook.recipe.Conditions;
import sketchbook.recipe.Delivery;
import sketchbook.recipe.Frames;
import sketchbook.recipe.Layout;
import sketchbook.recipe.OutputOptions;
import sketchbook.recipe.Plotting;
import sketchbook.recipe.Recipe;
import sketchbook.recipe.Shutter;
import sketchbook.stage.Variation;
import sketchbook.support.Progress;

@Command(
    name = "render",
    sortOptions = false,
    description = "Record a video, a sequence, a still, a print or a plot. It needs no display.")
final class RenderCommand implements Runnable {
  private final CommandContext context;

  @Mixin SketchOptions choices;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "x.mp4, x.webm, x.mov, x.gif, x.png, x.svg, x.pdf, or dir/f-####.png for a sequence. By"
              + " default exports/SKETCH-SEED.mp4.")
  String output;

  @Option(names = "--size", paramLabel = "WxH", description = "Pixels. The drawing is scaled.")
  String size;

  @Option(
      names = "--paper",
      paramLabel = "PAPER",
      description = "A4, A3-landscape, letter, 210x297mm, 8x10in and so on.")
  String paper;

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "Pixels to an inch of paper. By default 300.")
  String dpi;

  @Option(names = "--margin", paramLabel = "15mm", description = "An empty border on the paper.")
  String margin;

  @Option(
      names = "--frame",
      paramLabel = "N",
      description = "The frame of a still. By default the last, or a loop's fullest.")
  String frame;

  @Option(
      names = "--frames",
      paramLabel = "A..B",
      description = "A range of the sketch's frames, counted from 1.")
  String range;

  @Option(names = "--duration", paramLabel = "10s", description = "The clip's length.")
  String duration;

  @Option(
      names = "--fps",
      paramLabel = "N",
      description =
          "The clip's rate, such as 25 or 30000/1001. It changes neither speed nor length.")
  String fps;

  @Option(
      names = "--quality",
      paramLabel = "draft|good|best",
      description = "Of MP4, WebM and MOV. By default good.")
  String quality;

  @Option(names = "--transparent", negatable = true, description = "Drop the background.")
  Boolean transparent;

  @Mixin PlotChoices plot;

  @Option(names = "--resume", description = "Draw only the frames that a sequence lacks.")
  boolean resume;

  @Option(names = "--force", description = "Replace files that exist.")
  boolean force;

  RenderCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Layout layout = Layout.parse(size, paper, dpi, margin);
    OutputOptions options =
        new OutputOptions(
            OutputOptions.quality(quality), transparent, plot.asked(), plot.plotting());
    Destination named = output == null ? null : new Destination(Path.of(output), existing());
    Frames frames = frames(named);
    Conditions begunWith =
        resume && named != null
            ? Recipes.ofSequence(named).map(Recipe::conditions).orElse(Conditions.UNSAID)
            : Conditions.UNSAID;
    SketchOptions.Chosen chosen = choices.resolve(context, begunWith);
    Variation variation = chosen.variation();
    Format usual = options.isPlotter() ? Format.SVG : frame != null ? Format.PNG : Format.MP4;
    Destination destination =
        named != null
            ? named
            : new Destination(
                context.export(
                    variation.source().name() + "-" + variation.seed(), usual.extension()),
                existing());
    if ((destination.format().isVector() || options.isPlotter())
        && Shutter.parse(choices.shutter, choices.samples).blurs()) {
      throw new BadInputException(
          "--shutter blurs pixels, and "
              + (destination.format().isVector() ? destination.format() : "a plot")
              + " has none.");
    }
    new Render(
            variation,
            new Delivery(layout, frames, options).over(fitting(chosen.stored(), destination)),
            destination,
            !choices.original)
        .run(new Announcing(chosen, context.terminal()));
    context.wrote(destination);
  }

  /** Tells the seed once drawing has begun, so that a refusal is the only thing printed. */
  private record Announcing(SketchOptions.Chosen chosen, Terminal terminal) implements Progress {
    @Override
    public void advanced(int done, int total) {
      chosen.announced(terminal);
      terminal.advanced(done, total);
    }

    @Override
    public void note(String note) {
      terminal.note(note);
    }
  }

  private OutputFile.Existing existing() {
    if (force && resume) {
      throw new BadInputException(
          "--force replaces the frames that --resume keeps. Give one of them.");
    }
    return force
        ? OutputFile.Existing.REPLACE
        : resume ? OutputFile.Existing.RESUME : OutputFile.Existing.REFUSE;
  }

  private Frames frames(Destination named) {
    if (Stream.of(frame, range, duration).filter(Objects::nonNull).count() > 1) {
      throw new BadInputException("Give one of --frame, --frames and --duration.");
    }
    boolean clip =
        named != null ? named.isClip() : frame == null && !Boolean.TRUE.equals(plot.asked());
    if (clip && frame != null) {
      return Frames.parse(null, frame, frame, null, fps);
    }
    String[] ends = range == null ? new String[2] : SketchOptions.range("--frames", range);
    Frames frames = Frames.parse(frame, ends[0], ends[1], duration, fps);
    if (!clip && frames.span() != null) {
      throw new BadInputException(
          "That output holds one frame. Choose it with --frame N, or name a video or a sequence"
              + " such as frames/f-####.png.");
    }
    return frames;
  }

  /**
   * What a stored recipe asks for applies only to the formats that can do it. One that says no more
   * of its plot than "plotter" gives the sketch's own picture as a PNG.
   */
  private static Delivery fitting(Delivery stored, Destination destination) {
    OutputOptions options = stored.options();
    Format format = destination.format();
    boolean plots =
        format.isVector() || !destination.isClip() && !options.plotting().equals(Plotting.UNSAID);
    return new Delivery(
        stored.layout(),
        stored.frames(),
        new OutputOptions(
            options.quality(),
            options.isTransparent() && format.keepsAlpha(),
            options.isPlotter() && plots,
            options.plotting()));
  }
}
