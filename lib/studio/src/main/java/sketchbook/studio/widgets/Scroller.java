package sketchbook.studio.widgets;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.plaf.basic.BasicScrollBarUI;

/** A scroll bar in the studio's style: a slim thumb, and nothing else. */
public final class Scroller extends BasicScrollBarUI {
  private static final int WIDTH = 10;

  /** A board that scrolls up and down when it is too long. */
  public static JScrollPane around(WidgetPanel board) {
    JScrollPane pane =
        new JScrollPane(
            board,
            JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED,
            JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    pane.setBorder(null);
    JScrollBar bar = pane.getVerticalScrollBar();
    bar.setUI(new Scroller());
    bar.setPreferredSize(new Dimension(WIDTH, 0));
    bar.setUnitIncrement(16);
    return pane;
  }

  @Override
  protected void paintTrack(Graphics graphics, JComponent bar, Rectangle track) {
    new Brush((Graphics2D) graphics)
        .box(Brush.PANEL, track.x, track.y, track.width, track.height, 0);
  }

  @Override
  protected void paintThumb(Graphics graphics, JComponent bar, Rectangle thumb) {
    new Brush((Graphics2D) graphics)
        .box(Brush.HOVER, thumb.x + 2, thumb.y + 3, 5, thumb.height - 6, 2.5);
  }

  @Override
  protected JButton createDecreaseButton(int orientation) {
    JButton none = new JButton();
    none.setPreferredSize(new Dimension());
    return none;
  }

  @Override
  protected JButton createIncreaseButton(int orientation) {
    return createDecreaseButton(orientation);
  }
}
