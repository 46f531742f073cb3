// A flow field: thousands of short translucent strokes, under a wash that leaves trails.
float[][] motes = new float[4000][];

void setup() {
  size(1080, 1080);
  background(24, 28, 40);
}

void draw() {
  noStroke();
  fill(24, 28, 40, 7);
  rect(0, 0, width, height);
  for (int i = 0; i < motes.length; i++) {
    float[] at = motes[i];
    if (at == null || min(at[0], at[1]) < 0 || max(at[0], at[1]) > width) {
      motes[i] = at = new float[] { random(width), random(height) };
    }
    float turn = 18 * noise(at[0] * 0.003, at[1] * 0.003, frameCount * 0.003);
    stroke(240, 130 + i % 110, 90, 70);
    line(at[0], at[1], at[0] += 3 * cos(turn), at[1] += 3 * sin(turn));
  }
}
