// Threads that a blur in every frame turns to mist. Only stock Processing gets another ZOOM.
final int ZOOM = 1;

void settings() { size(400 * ZOOM, 400 * ZOOM); }

void setup() { background(8, 12, 24); }

void draw() {
  filter(BLUR, ZOOM);
  scale(ZOOM);
  stroke(170, 210, 255);
  for (int i = 0; i < 30; i++) {
    float turn = i * 0.21 + frameCount * 0.015;
    line(200 + 60 * cos(3 * turn), 200 + 60 * sin(2 * turn), 200 + 180 * cos(turn), 200 + 180 * sin(turn));
  }
}
