/** What a stage asks of a renderer. The subpackages are the renderers. */
@sketchbook.Internal
package sketchbook.canvas;
