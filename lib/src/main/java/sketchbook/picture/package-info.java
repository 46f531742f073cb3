/**
 * What a run yields: pixels, shapes, and the page that they lie on. It uses nothing of Processing.
 */
@sketchbook.Internal
package sketchbook.picture;
