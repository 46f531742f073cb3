/** The part of {@code sketch} and {@code sketch.cmd} that is the same on every system. */
@sketchbook.Internal
package sketchbook.launcher;
