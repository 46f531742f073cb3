/** JPEG, through Java's own encoder. */
@sketchbook.Internal
package sketchbook.format.jpeg;
