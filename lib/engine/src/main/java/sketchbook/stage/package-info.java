/** Runs one sketch, a frame at a time, on an off-screen canvas with a seed and a virtual clock. */
@sketchbook.Internal
package sketchbook.stage;
