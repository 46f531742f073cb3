// One petal, designed once and put in ninety places.
import sketchbook.*;
import sketchbook.geometry.*;

Palette palette = Palette.HERBARIUM;

void settings() {
  size(600, 600);
}

void draw() {
  background(palette.paper());
  stroke(palette.paper());
  Polyline petal = Polyline.traced(40, t -> new Vec(1 - Math.abs(2 * t - 1), Math.sin(TWO_PI * t) / 5));
  for (int i = 90; i > 0; i--) {
    double heading = i * 137.5;
    Vec base = new Vec(300, 300).moved(heading, i * 1.7);
    fill(i < 9 ? palette.accent() : palette.ramp(1 - i / 90.0));
    beginShape();
    for (Vec point : petal.points()) {
      Vec place = base.plus(point.times(34 + i).rotated(heading - 90));
      vertex((float) place.x(), (float) place.y());
    }
    endShape(CLOSE);
  }
  noLoop();
}
