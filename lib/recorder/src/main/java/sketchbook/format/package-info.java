/** The table of file formats, and the recipe inside a file of any of them. */
@sketchbook.Internal
package sketchbook.format;
