/** Processing's default renderer, at any size. */
@sketchbook.Internal
package sketchbook.canvas.java2d;
