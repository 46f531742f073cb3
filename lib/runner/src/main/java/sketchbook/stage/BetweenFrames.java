package sketchbook.stage;

/** How the pictures between two frames can be had, for motion blur. */
public enum BetweenFrames {
  /** Only by calling draw() again, which may change the sketch. */
  REDRAW,
  /** By painting the stage again, which changes nothing. */
  REPAINT,
  NONE
}
