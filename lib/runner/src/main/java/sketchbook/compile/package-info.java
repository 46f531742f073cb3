/**
 * Compiles a sketch, and rewrites its classes for the stage. Each sketch compiles alone, so a
 * broken one stops no other.
 */
@sketchbook.Internal
package sketchbook.compile;
