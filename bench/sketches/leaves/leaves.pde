// A backdrop, and thirty pictures that turn on it. Only stock Processing gets another ZOOM.
final int ZOOM = 1;
PImage ground;
PImage[] leaves = new PImage[30];

PImage mottled(int wide, int high, color tone) {
  PImage image = createImage(wide, high, RGB);
  for (int i = 0; i < wide * high; i++) {
    image.pixels[i] = lerpColor(tone, #fff8e8, noise(i % wide * 0.2, i / wide * 0.2));
  }
  return image;
}

void settings() { size(400 * ZOOM, 400 * ZOOM); }

void setup() {
  ground = mottled(400, 400, #9a8a70);
  for (int i = 0; i < leaves.length; i++) leaves[i] = mottled(35 + i, 70 - i / 2, color(8 * i, 110, 30));
}

void draw() {
  scale(ZOOM);
  image(ground, 0, 0);
  for (int i = 0; i < leaves.length; i++) {
    push();
    translate(40 + i * 11, 200 + 140 * sin(i * 1.7 + frameCount * 0.02));
    rotate(i - frameCount * 0.04);
    image(leaves[i], -25, -30);
    pop();
  }
}
