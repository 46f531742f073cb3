/** P2D and P3D, off screen and at any size. Nothing here is loaded for a Java2D sketch. */
@sketchbook.Internal
package sketchbook.canvas.opengl;
