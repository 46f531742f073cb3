/** The options of a run as typed records, which are read once from its settings. */
@sketchbook.Internal
package sketchbook.options;
