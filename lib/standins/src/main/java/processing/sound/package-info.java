/**
 * Sketchbook's stand-in for the part of Processing's Sound library that plays and analyses files
 * and microphones. It runs on the sketch's clock, and needs no sound device.
 */
package processing.sound;
