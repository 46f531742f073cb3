// 3,500 outlined ellipses, no two alike.
void setup() { size(800, 800); }

void draw() {
  background(240, 236, 226);
  stroke(35);
  for (int i = 0; i < 3500; i++) {
    float turn = i * 2.4 + frameCount * 0.004;
    float swell = i * 0.37 + frameCount * 0.05;
    fill(90, 110 + i % 120, 170);
    ellipse(400 + 6.4 * sqrt(i) * cos(turn), 400 + 6.4 * sqrt(i) * sin(turn), 11 + 3 * sin(swell), 10 + 3 * cos(swell * 1.3));
  }
}
