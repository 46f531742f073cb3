/** Finds sketches on disk, and forks them. It compiles nothing. */
@sketchbook.Internal
package sketchbook.catalog;
