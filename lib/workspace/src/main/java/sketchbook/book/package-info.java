/**
 * Thumbnails of many sketches: drawn in a process of their own, cached, and laid out on a sheet.
 */
@sketchbook.Internal
package sketchbook.book;
