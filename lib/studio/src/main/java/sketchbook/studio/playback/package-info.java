/** Runs the sketch for the studio, on a thread of its own, and records the mouse and keys. */
@sketchbook.Internal
package sketchbook.studio.playback;
