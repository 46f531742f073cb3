/**
 * Immutable plane geometry, with no Processing in it.
 *
 * <p>y points down. Angles are degrees, clockwise on the screen, and a heading of 0 is straight up.
 * Everything is computed with {@link java.lang.StrictMath}, so it is the same on every machine.
 */
package sketchbook.geometry;
