/** The wall of thumbnails, from which a sketch is opened. */
@sketchbook.Internal
package sketchbook.studio.wall;
