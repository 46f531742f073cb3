package sketchbook.pairs;

import java.util.List;

/**
 * One feature, as the code and the options that use it. To test a new feature against all the
 * others, add a constant. Each takes one of its forms by chance.
 */
enum Part {
  CAMERA(
      form().setup("translate(9, 5); scale(1.3f);").draw("translate(6, 3); rotate(0.05f);"),
      form().setup("if (g.is3D()) camera(20, 10, 130, 60, 45, 0, 0, 1, 0);"),
      form().setup("if (g.is3D()) ortho(-70, 70, -50, 50);"),
      form().draw("translate(0, 90); scale(1, -1);"),
      form().setup("windowRatio(160, 90);")),
  INPUT(
      form()
          .draw("fill(pressed ? 0xFF2060E0 : 0xFFE0C020); rect(mouseX, mouseY, 20, 14);")
          .members("boolean pressed; public void keyPressed() { pressed = true; redraw(); }")
          .input(Form.GESTURE),
      form()
          .members(
              "public void mousePressed() { if (isLooping()) { fill(250); rect(0, 0, 30, 30); } }"
                  + " public void mouseDragged() { redraw(); }")
          .draw("fill(0xFF20C0A0); rect(pmouseX, pmouseY, 12, mousePressed ? 24 : 8);")
          .input(Form.GESTURE)),
  KEYFRAMES(
      form().members("float lift = 0;").draw("rect(100, lift, 14, 14);").keyframes("lift"),
      form()
          .members("float gap = 0; float[] kept;")
          .setup("kept = new float[] {gap};")
          .draw("rect(100, kept[0], 14, 14);")
          .keyframes("gap"),
      form()
          .members("float once = 0; float[] first;")
          .draw("if (first == null) first = new float[] {once}; rect(100, first[0], 14, 14);")
          .keyframes("once")),
  BLUR(
      form().options("--shutter 180 --samples 3"),
      form()
          .options("--shutter 270 --samples 3")
          .draw("if (frameCount < 3) rect(random(100), random(70), 9, 9);"),
      form()
          .options("--shutter 360 --samples 2 --fps 10")
          .members("int since, beats;")
          .draw(
              "if (millis() - since > 120) { since = millis(); beats++; } rect(beats * 9, 0, 8,"
                  + " 8);")),
  WAITS(
      form().draw("delay(frameCount % 3 * 45);").onlyOurs(),
      form()
          .members(Form.TICKER)
          .setup("thread(\"tick\");")
          .draw("rect(ticks * 6, 78, 10, 10);")
          .onlyOurs(),
      form()
          .members(Form.TICKER + " ExecutorService pool = Executors.newFixedThreadPool(2);")
          .setup("thread(\"tick\");")
          .draw(
              "try { pool.submit(this::work).get(); } catch (Exception e) { throw new Error(e); }")
          .draw("rect(ticks * 6, 78, 10, 10);")
          .onlyOurs(),
      form()
          .members("volatile int beat; long began = System.nanoTime();")
          .setup(
              "new Timer().schedule(new TimerTask() { public void run() { work(); beat++; } }, 30,"
                  + " 70);")
          .draw("rect(beat * 9, 78, 10, 10); rect((System.nanoTime() - began) / 5e6f, 66, 6, 6);")
          .onlyOurs(),
      form()
          .members("volatile int swung, late;")
          .setup(
              "new javax.swing.Timer(45, e -> swung +="
                  + " ThreadLocalRandom.current().nextInt(9)).start();")
          .setup(
              "new CompletableFuture<Integer>().completeOnTimeout(40, 90,"
                  + " TimeUnit.MILLISECONDS).thenAcceptAsync(x -> late = x);")
          .draw("rect(swung, 78, 10, 10); rect(late, 66, 6, 6);")
          .onlyOurs(),
      form()
          .draw(
              "rect(ForkJoinPool.commonPool().submit(() -> {"
                  + " java.util.concurrent.locks.LockSupport.parkNanos(30000000); return millis() /"
                  + " 9; }).join(), 78, 10, 10);")
          .onlyOurs()),
  SOUND(
      form()
          .members("processing.sound.Amplitude meter;")
          .setup("var song = new processing.sound.SoundFile(this, \"swell.wav\"); song.play();")
          .setup("meter = new processing.sound.Amplitude(this); meter.input(song);")
          .draw("rect(0, 60, 200 * meter.analyze(), 9);")
          .onlyOurs(),
      form()
          .members("ddf.minim.AudioPlayer song;")
          .setup("song = new ddf.minim.Minim(this).loadFile(\"swell.wav\"); song.play();")
          .draw("rect(0, 60, 200 * song.mix.level(), 9);")
          .onlyOurs(),
      form()
          .members("processing.sound.Amplitude meter; processing.sound.PinkNoise hiss;")
          .setup("hiss = new processing.sound.PinkNoise(this);")
          .setup("meter = new processing.sound.Amplitude(this); meter.input(hiss);")
          .draw(
              "if (frameCount % 3 == 1) new processing.sound.Env(this).play(hiss, 0.1f, 0, 1,"
                  + " 0.1f);")
          .draw("rect(0, 60, 200 * meter.analyze(), 9);")
          .onlyOurs()),
  MOVIE(
      form()
          .members(Form.MOVIE)
          .setup(Form.PLAY)
          .draw("if (film.available()) film.read(); image(film, 70, 4, 32, 24);")
          .onlyOurs(),
      form()
          .members(Form.MOVIE + " public void movieEvent(processing.video.Movie m) { m.read(); }")
          .setup(Form.PLAY)
          .draw("image(film, 70, 4, 32, 24);")
          .onlyOurs()),
  PIXELS(
      form()
          .members("PGraphics layer;")
          .setup("layer = createGraphics(40, 40, sketchRenderer());")
          .draw("layer.beginDraw(); layer.noStroke(); layer.fill(40, 200, 90);")
          .draw(
              "layer.rect(frameCount * 4, frameCount * 3, 12, 12); layer.endDraw(); image(layer, 4,"
                  + " 20);"),
      form().draw("if (frameCount > 2) { fill(get(2, 2) ^ 0xFFFFFF); rect(6, 30, 16, 16); }"),
      form()
          .draw("loadPixels(); for (int i = 0; i < 16 * 16; i++)")
          .draw(
              "pixels[(30 + i / 16) * width + frameCount + i % 16] = 0xFFF0A0C0; updatePixels();"),
      form().draw("if (!g.isGL()) filter(BLUR, 1);")),
  TEXTURE(
      form()
          .members("PImage tiles;")
          .setup("tiles = createImage(32, 32, RGB); for (int i = 0; i < 1024; i++)")
          .setup("tiles.pixels[i] = i % 32 < 16 == i < 512 ? 0xFFE04080 : 0xFFB07090;")
          .draw("if (!g.isGL()) image(tiles, 76, 50, 30, 30); else { beginShape(); texture(tiles);")
          .draw("vertex(76, 50, 0, 0); vertex(106, 54, 32, 0); vertex(104, 80, 32, 32);")
          .draw("vertex(78, 78, 0, 32); endShape(); }"),
      form()
          .members("PImage photo;")
          .setup("photo = createImage(96, 96, RGB); for (int i = 0; i < 96 * 96; i++)")
          .setup("photo.pixels[i] = color(i % 96 * 2, i / 48, 90); photo.resize(32, 0);")
          .draw("image(photo.get(frameCount, 0, 24, 30), 76, 50);")),
  /** What stays on the canvas from frame to frame. */
  TRAILS(
      form().wipe("if (frameCount == 1) background(30);"),
      form().wipe("if (frameCount % 3 == 1) background(30);"),
      form().wipe("fill(30, 90); rect(0, 0, width, height);")),
  NO_LOOP(form().setup("noLoop();"), form().draw("if (frameCount == 4) noLoop();")),
  SIZE(form().enlarged(2), form().enlarged(3)),
  FIT(form().options("--fit contain").page(200, 90), form().options("--fit cover").page(120, 60)),

  RETIME(
      form().preset("'frames': {'whole': 0.8, 'retime': 1.2}"),
      form().preset("'frames': {'whole': 0.8, 'retime': 0.6}")),

  EDITION(
      form()
          .draw(
              "rect(50, 2, 20 * sketchbook.Edition.of(this).number() +"
                  + " sketchbook.Edition.of(this).seed(), 5);")
          .onlyOurs()),

  /** A plot with --pen-text is made too. */
  TEXT(form().draw("textSize(30); text(\"Il\", 84, 44);").onlyOurs()),

  /** What the sketch writes, it reads back and draws from. */
  OWN_FILES(
      form()
          .draw("saveStrings(frameCount + \".txt\", new String[] {\"\" + 2 * frameCount});")
          .draw("rect(2, 50, parseInt(loadStrings(frameCount + \".txt\")[0]), 8);")
          .onlyOurs(),
      form()
          .members("sketchbook.export.FrameExporter own;")
          .setup("own = sketchbook.export.FrameExporter.replace(this, \"own/##.png\", 20);")
          .draw("if (frameCount == 2) own.addFrame();")
          .onlyOurs()),
  /** It adds no code. A video of limited size is made too. */
  MAX_FILE(form()),

  /** It adds no code. The rules are also tried on an SVG. */
  VECTORS(form());

  private final List<Form> forms;

  Part(Form... forms) {
    this.forms = List.of(forms);
  }

  private static Form form() {
    return new Form();
  }

  List<Form> forms() {
    return forms;
  }
}
