/**
 * From source to classes that a stage can run. Each sketch compiles alone, so a broken one stops no
 * other.
 */
@sketchbook.Internal
package sketchbook.compile;
