/** The studio's window and its keyboard shortcuts. The subpackages are its parts. */
@sketchbook.Internal
package sketchbook.studio;
