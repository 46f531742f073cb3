/**
 * The jobs that turn a variation into files. {@link sketchbook.export.FrameExporter} is the API,
 * and the other public classes serve the commands and the studio.
 */
package sketchbook.export;
