/** Reads the pictures of video files through ffmpeg, for Movie and Capture. */
@sketchbook.Internal
package sketchbook.ffmpeg.video;
