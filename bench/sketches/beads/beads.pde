// 6,400 outlined discs, which a ring wave moves and sizes anew in each frame.
void setup() { size(800, 800); }

void draw() {
  background(245, 238, 225);
  stroke(30);
  for (int i = 0; i < 6400; i++) {
    int x = 5 + i % 80 * 10;
    int y = 5 + i / 80 * 10;
    float swell = cos(frameCount * 0.08 - mag(x - 400, y - 400) * 0.033);
    fill(220, 130 + 90 * swell, 70);
    circle(x, y + 3 * swell, 7 + 3 * swell);
  }
}
