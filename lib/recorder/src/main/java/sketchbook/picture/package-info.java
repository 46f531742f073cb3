/** The output of a sketch: pixels, shapes, and the page they lie on. It does not use Processing. */
@sketchbook.Internal
package sketchbook.picture;
