// Records a loop of two seconds as loop.mp4, in the sketch's folder.
import sketchbook.*;
import sketchbook.export.*;
import sketchbook.geometry.*;

Palette palette = Palette.DUSK;
FrameExporter exporter;

void settings() {
  size(600, 600);
}

void setup() {
  noStroke();
  exporter = FrameExporter.replace(this, sketchPath("loop.mp4"), 60);
}

void draw() {
  background(palette.paper());
  for (int i = 1; i <= 640; i++) {
    float wave = (1 + sin(sqrt(i) / 2 - TWO_PI * frameCount / 120)) / 2;
    Vec seed = new Vec(300, 300).moved(137.5 * i, 10.5 * sqrt(i));
    fill(palette.ramp(wave));
    circle((float) seed.x(), (float) seed.y(), 6 + 11 * wave);
  }
  exporter.addFrame();
  if (frameCount == 120) {
    exporter.close();
    exit();
  }
}
