/** Runs ffmpeg, and decodes sound with it. */
@sketchbook.Internal
package sketchbook.ffmpeg;
