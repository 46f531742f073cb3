/** Runs ffmpeg, and reads sound with it. */
@sketchbook.Internal
package sketchbook.media;
