/** Processing's default renderer, at any size. */
@sketchbook.Internal
package sketchbook.stage.java2d;
