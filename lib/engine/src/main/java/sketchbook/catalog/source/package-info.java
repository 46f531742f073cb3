/** Lists the files of a sketch, and reads Java and Processing source without compiling it. */
@sketchbook.Internal
package sketchbook.catalog.source;
