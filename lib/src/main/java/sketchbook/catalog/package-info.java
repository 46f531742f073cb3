/** Finds, compiles and forks sketches. Each compiles alone, so a broken one stops no other. */
@sketchbook.Internal
package sketchbook.catalog;
