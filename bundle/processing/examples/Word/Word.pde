// The outlines of a word, as beads with a hatched shadow.
import java.util.List;
import sketchbook.*;
import sketchbook.geometry.*;

Palette palette = Palette.PORCELAIN;

void settings() {
  size(900, 400);
}

void draw() {
  background(palette.paper());
  List<Polyline> letters = Outlines.fitted(Outlines.ofText("Grow", 0.06), new Box(70, 70, 830, 310));
  for (Polyline letter : letters) {
    for (Vec point : letter.resampled(8).points()) {
      Vec end = point.moved(150, 30);
      stroke(palette.ink(3));
      line((float) point.x(), (float) point.y(), (float) end.x(), (float) end.y());
      noStroke();
      fill(palette.ink(0));
      circle((float) point.x(), (float) point.y(), 6);
    }
  }
  noLoop();
}
