/** SVG and PDF. */
@sketchbook.Internal
package sketchbook.vector;
