/** What each format implements, and the file that it writes to. */
@sketchbook.Internal
package sketchbook.format.encoding;
