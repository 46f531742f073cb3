/** The controls around the picture. */
@sketchbook.Internal
package sketchbook.studio.panels;
