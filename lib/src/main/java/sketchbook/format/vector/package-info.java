/** SVG and PDF. */
@sketchbook.Internal
package sketchbook.format.vector;
