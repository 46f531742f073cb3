// Clifford's attractor: ten thousand faint points a frame, which add up to light.
float u = 0.2;
float v = 0.3;

void setup() {
  size(1000, 1000);
  background(0);
  stroke(90, 160, 255, 12);
  blendMode(ADD);
}

void draw() {
  for (int i = 0; i < 10000; i++) {
    float was = u;
    u = sin(-1.4 * v) + cos(-1.4 * was);
    v = sin(1.6 * was) + 0.7 * cos(1.6 * v);
    point(450 + 250 * u, 480 + 250 * v);
  }
}
