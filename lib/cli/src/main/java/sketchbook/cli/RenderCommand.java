package sketchbook.cli;

import java.nio.file.Path;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sketchbook.BadInputException;
import sketchbook.files.Writes;
import sketchbook.format.Destination;
import sketchbook.format.Format;
import sketchbook.format.encoding.OutputFile;
import sketchbook.format.encoding.ReplacedFiles;
import sketchbook.plan.FileNames;
import sketchbook.plan.Planner;
import sketchbook.recipe.Setting;
import sketchbook.recipe.SettingValues;
import sketchbook.render.EditionRender;
import sketchbook.render.Render;
import sketchbook.render.Resume;
import sketchbook.request.Resolver;
import sketchbook.stage.Composition;
import sketchbook.stage.SketchException;
import sketchbook.support.Progress;

@Command(
    name = "render",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Record a video, a sequence, a still, a print or a plot. It needs no display.",
      "",
      "  sketch render vines --seed 7 --size 1920x1080 -o vine.mp4",
      "  sketch render path/to/MySketch --frame 200 --paper A3 -o print.pdf",
      "  sketch render vine.mp4 --paper A4 --hide-lines -o plot.svg",
      ""
    })
final class RenderCommand implements Runnable {
  private final CommandContext context;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "x.mp4, x.webm, x.mov, x.gif, x.png, x.jpg, x.svg, x.pdf, x.wav, or dir/f-####.png for a"
              + " sequence. With --seeds or --kept, {sketch}, {seed} and {n} name each. By default"
              + " exports/SKETCH-SEED.mp4.")
  String output;

  @Mixin SketchOptions choices = new SketchOptions(Setting.Scope.RENDER);

  @Mixin SeedOptions several = new SeedOptions();

  @Option(
      names = "--resume",
      description =
          "Draw only the frames that a sequence lacks, or the prints that an edition does.")
  boolean resume;

  @Option(
      names = "--force",
      description =
          "Replace files that exist, and keep no copies of those that the sketch replaces.")
  boolean force;

  @Option(
      names = "--own-files",
      negatable = true,
      description =
          "Whether the files that the sketch writes itself are wanted. By default they are, but not"
              + " in an edition.")
  Boolean ownFiles;

  RenderCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Destination named = output == null ? null : new Destination(Path.of(output), existing());
    SettingValues given = choices.settings();
    Format usual = Planner.usualFormat(given);
    Resolver.Result chosen =
        context.resolve(
            choices.request(given),
            choices.trust,
            resume && named != null && !several.areGiven()
                ? Resume.begunWith(named.filesOnDisk().filter(file -> named.isSequence()))
                : SettingValues.NONE);
    Composition composition = chosen.composition();
    if (several.areGiven()) {
      renderEdition(choices.request(given), composition, given, usual);
      return;
    }
    Destination destination =
        named != null
            ? named
            : new Destination(
                context.export(FileNames.ofExport(composition), usual.extension()), existing());
    Progress progress =
        Progress.of(
            (done, total) -> {
              // The seed is told once drawing has begun, so that a refusal is all that is printed.
              context.noteSeed(chosen);
              context.terminal().advanced(done, total);
            },
            context.terminal()::note);
    if (resume) {
      destination.check();
      destination = Resume.keeping(destination, composition.source(), progress);
    }
    Writes writes =
        Boolean.FALSE.equals(ownFiles)
            ? Writes.SCRATCH
            : Writes.inPlace(new ReplacedFiles(force), frame -> true);
    Render.run(Planner.plan(composition, given, destination, writes), progress);
    context.wrote(destination);
  }

  private void renderEdition(
      Resolver.Request request, Composition first, SettingValues options, Format usual) {
    Function<SettingValues, EditionRender> begunWith =
        begun ->
            new EditionRender(
                first.source().name(),
                several.prints(context, request, first, begun),
                options,
                output != null ? Path.of("") : context.exports(),
                output != null ? output : FileNames.PRINTS + usual.extension(),
                existing());
    EditionRender edition = begunWith.apply(SettingValues.NONE);
    edition = resume ? begunWith.apply(edition.begunWith()) : edition;
    int failures =
        edition.run(
            Boolean.TRUE.equals(ownFiles) ? new ReplacedFiles(force) : null,
            context.terminal(),
            context::wroteOneOfMany);
    context.terminal().endProgress();
    if (failures > 0) {
      throw SketchException.ofPrints(failures, edition.size());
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
}
