/** An agate whose rings breathe in a loop, as a Processing sketch. */
import sketchbook.*;

int rings = 56;    // How many rings
float swell = 0.6; // How far the noise pushes them
Palette palette = Palette.DUSK;

void setup() {
  size(800, 800);
  duration(240);
  noiseDetail(2);
}

void draw() {
  background(palette.paper());
  translate(width / 2, height / 2);
  float time = TWO_PI * playhead(); // going round a circle in the noise closes the loop
  for (int ring = rings; ring > 0; ring--) {
    float out = float(ring) / rings;
    float band = 0.7 + 0.5 * sin(24 * noise(ring * 0.1)) - 0.5 * out;
    fill(palette.wash(palette.ramp(band), 0.6 + band));
    stroke(palette.ramp(band + 0.3));
    beginShape();
    for (float angle = 0; angle < TWO_PI; angle += TWO_PI / 240) {
      float x = 9 + 1.3 * out * cos(angle) + 0.25 * cos(time);
      float y = 9 + 1.3 * out * sin(angle) + 0.25 * sin(time);
      float radius = 0.49 * out * (1 - swell * noise(x, y, out));
      vertex(width * radius * cos(angle) , height * radius * sin(angle) );
    }
    endShape(CLOSE);
  }
}
