/** The jobs that draw a sketch and write it: a still, a clip, a page of shapes, a sheet. */
@sketchbook.Internal
package sketchbook.render;
