package sketchbook.studio.panels;

import java.awt.Rectangle;

/** The columns that the panel's controls line up on. */
public final class PanelColumns {
  public static final int WIDTH = 332;
  static final int LEFT = 16;
  static final int INDENT = 76;
  static final int MIDDLE = 120;
  static final int RIGHT = WIDTH - 16;

  private PanelColumns() {}

  static Rectangle between(int left, int right, int top, int height) {
    return new Rectangle(left, top, right - left, height);
  }

  /** A control of the usual height. */
  static Rectangle row(int left, int right, int top) {
    return between(left, right, top, 26);
  }
}
