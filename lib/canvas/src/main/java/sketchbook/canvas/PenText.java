package sketchbook.canvas;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import processing.core.PGraphics;
import sketchbook.geometry.Outlines;
import sketchbook.geometry.PenFont;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;
import sketchbook.support.Names;

/** Turns a line of a sketch's text() into single strokes, for --pen-text. */
public final class PenText {
  /**
   * The strokes' width as a share of the size. It is so thin that no plot builds it up from passes.
   */
  public static final float WEIGHT = 0.001f;

  private PenText() {}

  /**
   * Each letter stands in the place that the sketch's font gives it, so the line has the same
   * length and alignment. A letter that the pen's font lacks is outlined.
   *
   * @param start the left end of the baseline
   */
  public static List<Polyline> strokes(
      PGraphics on, String words, Vec start, Consumer<String> notes) {
    List<Polyline> strokes = new ArrayList<>();
    double size = on.textSize;
    double left = start.x();
    for (int code : Normalizer.normalize(words, Normalizer.Form.NFC).codePoints().toArray()) {
      String text = Character.toString(code);
      double room = on.textWidth(text);
      PenFont.Letter letter =
          PenFont.letter(Character.isWhitespace(code) ? ' ' : code).orElse(null);
      if (letter == null) {
        notes.accept("The pen's font has no " + Names.quoted(text) + ", so that is outlined.");
        Font font = on.textFont.getNative() instanceof Font own ? own : Outlines.font();
        Shape outline =
            font.deriveFont((float) size)
                .createGlyphVector(new FontRenderContext(null, true, true), text)
                .getOutline((float) left, (float) start.y());
        strokes.addAll(Outlines.of(outline, size / 500));
      } else {
        // A wide letter in a narrow place, as in a font of fixed width, is squeezed.
        double across = Math.min(1.1 * size, room / letter.width());
        Vec origin = new Vec(left + (room - across * letter.width()) / 2, start.y());
        letter
            .strokes()
            .forEach(
                stroke ->
                    strokes.add(
                        stroke.map(
                            point -> origin.plus(new Vec(point.x() * across, point.y() * size)))));
      }
      left += room;
    }
    return strokes;
  }
}
