/** Converts a drawing into lines for a pen plotter. Start at {@link sketchbook.plot.Plot}. */
@sketchbook.Internal
package sketchbook.plot;
