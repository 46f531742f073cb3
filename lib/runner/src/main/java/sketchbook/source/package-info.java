/** A sketch on disk: which files are its code, its data and its presets. */
@sketchbook.Internal
package sketchbook.source;
