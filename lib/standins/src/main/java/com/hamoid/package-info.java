/** Sketchbook's stand-in for the Video Export library. It needs no ffmpeg to be installed. */
package com.hamoid;
