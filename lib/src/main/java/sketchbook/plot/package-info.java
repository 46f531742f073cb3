/** Makes a drawing fit for a pen plotter. */
@sketchbook.Internal
package sketchbook.plot;
