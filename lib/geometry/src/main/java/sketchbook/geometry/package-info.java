/**
 * Plane geometry, with no Processing in it.
 *
 * <p>y points down. Angles are degrees, clockwise on the screen, and a heading of 0 is straight up.
 * Trigonometry is {@link java.lang.StrictMath}'s, so results are the same on every machine.
 */
package sketchbook.geometry;
