package sketchbook.cli;

import picocli.CommandLine.Option;
import sketchbook.BadInputException;
import sketchbook.recipe.Plotting;

/** The options that make an output a plot. */
final class PlotChoices {
  @Option(
      names = "--plotter",
      negatable = true,
      description = "Lines only, ordered for a pen plotter. A PNG shows the plot on its paper.")
  Boolean plotter;

  @Option(
      names = "--hide-lines",
      negatable = true,
      description = "Plot only what no later fill or wide stroke covers.")
  Boolean hideLines;

  @Option(
      names = "--hatch",
      negatable = true,
      description = "Plot fills as hatching, closer for stronger tones.")
  Boolean hatch;

  @Option(
      names = "--pen",
      paramLabel = "0.5mm",
      description = "Plot with a pen of this width, and build wider strokes up from passes.")
  String pen;

  Plotting plotting() {
    return Plotting.parse(hideLines, hatch, pen);
  }

  /** Whether a plot is asked for, by name or by what it should do. Null if nothing is said. */
  Boolean asked() {
    if (!plotting().followsThePicture()) {
      return plotter;
    } else if (Boolean.FALSE.equals(plotter)) {
      throw new BadInputException(
          "--hide-lines, --hatch and --pen make a plot, so leave out --no-plotter.");
    }
    return true;
  }
}
