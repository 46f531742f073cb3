/** What most sketches are like: a wipe, and 250 translucent shapes that have all moved. */
public class Bubbles extends sketchbook.Sketch {
  public void settings() {
    size(1920, 1080);
  }

  public void setup() {
    duration(300);
    noStroke();
  }

  public void draw() {
    background(20, 24, 40);
    for (int i = 0; i < 250; i++) {
      float across = noise(i, frameCount * 0.004f) * 1.6f - 0.3f;
      float down = noise(i + 999, frameCount * 0.004f) * 1.6f - 0.3f;
      fill(80 + i % 170, 120, 255 - i, 90);
      circle(width * across, height * down, 40 + i % 160);
    }
  }
}
