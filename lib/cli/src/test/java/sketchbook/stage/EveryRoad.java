package sketchbook.stage;

import java.util.List;

/** A sketch that writes by every road there is, and fails unless it can read each file back. */
public final class EveryRoad {
  /** The files that it replaces or deletes. It also adds a line to log.txt as it starts. */
  public static final List<String> FILES =
      List.of(
          """
          strings.txt bytes.txt writer.txt output.txt table.csv object.json static.txt list.txt
          file-writer.txt stream.txt print-writer.txt print-stream.txt random.txt files.txt
          buffered.txt channel.txt copied.txt moved.txt renamed.txt subclass.txt reference.txt
          parallel.txt deleted.txt gone.txt at-exit.txt old/a.txt canvas.png frames/2.png
          image.png bare.png image-io.png shapes.svg film.mp4 hamoid.mp4 end.txt
          """
              .split("\\s+"));

  public static final String CODE =
      """
      import java.io.*;
      import java.nio.file.*;
      import java.nio.channels.*;
      import javax.imageio.ImageIO;
      import java.awt.image.BufferedImage;
      import processing.svg.*;
      import com.hamoid.*;
      import sketchbook.export.FrameExporter;

      int tone = 10;
      String word = "made " + (int) random(1e6);
      FrameExporter film;
      VideoExport other;

      Path path(String name) { return Path.of(sketchPath(name)); }
      void check(boolean holds, String what) { if (!holds) throw new IllegalStateException(what); }
      class Sub extends FileWriter { Sub(File file) throws IOException { super(file); } }
      interface Opener { Writer open(File file) throws IOException; }

      void setup() {
        size(32, 24);
        film = FrameExporter.replace(this, "film.mp4", 30);
        other = new VideoExport(this, "hamoid.mp4");
        other.startMovie();
        try (Writer log = new FileWriter(sketchPath("log.txt"), true)) { log.write("ran\\n"); }
        catch (IOException e) { throw new UncheckedIOException(e); }
      }

      void draw() {
        background(tone, word.hashCode() & 255, 20 * frameCount);
        try {
          if (frameCount == 1) { writeText(); moveAndDelete(); }
          if (frameCount == 2) writePictures();
        } catch (IOException e) { throw new UncheckedIOException(e); }
        if (frameCount >= 3 && frameCount <= 6) { film.addFrame(); other.saveFrame(); }
        if (frameCount == 6) { film.close(); other.endMovie(); }
        if (frameCount == 8) noLoop();
      }

      void keyPressed() { save("canvas.png"); redraw(); }
      void dispose() { saveStrings("end.txt", new String[] {word}); super.dispose(); }

      void writeText() throws IOException {
        saveStrings("strings.txt", new String[] {word});
        saveBytes("bytes.txt", word.getBytes());
        try (PrintWriter out = createWriter("writer.txt")) { out.print(word); }
        try (OutputStream out = createOutput("output.txt")) { out.write(word.getBytes()); }
        Table table = new Table(); table.addRow().setString(0, word); saveTable(table, "table.csv");
        saveJSONObject(new JSONObject().setString("word", word), "object.json");
        saveStrings(sketchFile("static.txt"), new String[] {word});
        new StringList(word).save(sketchFile("list.txt"));
        try (Writer out = new FileWriter(sketchPath("file-writer.txt"))) { out.write(word); }
        try (OutputStream out = new FileOutputStream(sketchFile("stream.txt"))) { out.write(word.getBytes()); }
        try (PrintWriter out = new PrintWriter(sketchPath("print-writer.txt"), "UTF-8")) { out.print(word); }
        try (PrintStream out = new PrintStream(sketchFile("print-stream.txt"))) { out.print(word); }
        try (RandomAccessFile out = new RandomAccessFile(sketchPath("random.txt"), "rw")) { out.writeBytes(word); }
        Files.writeString(path("files.txt"), word);
        try (Writer out = Files.newBufferedWriter(path("buffered.txt"))) { out.write(word); }
        try (FileChannel out = FileChannel.open(path("channel.txt"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          out.write(java.nio.ByteBuffer.wrap(word.getBytes()));
        }
        Files.copy(path("files.txt"), path("copied.txt"), StandardCopyOption.REPLACE_EXISTING);
        try (Writer out = new Sub(sketchFile("subclass.txt"))) { out.write(word); }
        Opener opener = FileWriter::new;
        try (Writer out = opener.open(sketchFile("reference.txt"))) { out.write(word); }
        java.util.stream.IntStream.range(0, 64).parallel().filter(i -> i == 3)
            .forEach(i -> saveBytes(sketchFile("parallel.txt"), word.getBytes()));
        for (String name : split("strings bytes writer output static list file-writer stream print-writer"
            + " print-stream random files buffered channel copied subclass reference parallel", ' ')) {
          check(loadStrings(name + ".txt")[0].startsWith(word), name);
          check(new String(loadBytes(name + ".txt")).startsWith(word), name);
          check(Files.readString(path(name + ".txt")).startsWith(word), name);
          try (BufferedReader in = new BufferedReader(new FileReader(sketchPath(name + ".txt")))) {
            check(in.readLine().startsWith(word), name);
          }
        }
        check(loadTable("table.csv").getString(0, 0).equals(word), "table");
        check(loadJSONObject("object.json").getString("word").equals(word), "json");
        check(Files.readString(path("log.txt")).endsWith("ran\\n"), "log");
      }

      void moveAndDelete() throws IOException {
        Files.move(Files.writeString(path("a.tmp"), word), path("moved.txt"), StandardCopyOption.REPLACE_EXISTING);
        check(Files.readString(path("moved.txt")).equals(word) && !Files.exists(path("a.tmp")), "move");
        sketchFile("renamed.txt").delete();
        check(Files.writeString(path("b.tmp"), word).toFile().renameTo(sketchFile("renamed.txt")), "rename");
        sketchFile("deleted.txt").delete();
        Files.deleteIfExists(path("gone.txt"));
        check(!sketchFile("deleted.txt").exists() && !Files.exists(path("gone.txt")), "delete");
        sketchFile("at-exit.txt").deleteOnExit();
        sketchFile("old").mkdirs();
        for (File each : sketchFile("old").listFiles()) check(each.delete(), "listed");
        Files.writeString(path("old/new.txt"), word);
        check(java.util.List.of(sketchFile("old").list()).equals(java.util.List.of("new.txt")), "list");
      }

      void writePictures() throws IOException {
        color shown = color(tone, word.hashCode() & 255, 40);
        save("canvas.png");
        saveFrame("frames/2.png");
        PImage image = createImage(2, 2, RGB); image.set(1, 1, shown); image.save("image.png");
        PImage bare = new PImage(2, 2, RGB); bare.set(1, 1, shown); bare.save(sketchPath("bare.png"));
        ImageIO.write((BufferedImage) image.getNative(), "png", sketchFile("image-io.png"));
        for (String name : split("canvas frames/2 image bare image-io", ' ')) {
          check(loadImage(name + ".png").get(1, 1) == shown, name);
          check(ImageIO.read(sketchFile(name + ".png")).getRGB(1, 1) == shown, name);
        }
        beginRecord(SVG, "shapes.svg"); circle(9, 9, word.hashCode() & 15); endRecord();
        check(loadXML("shapes.svg").getName().equals("svg"), "svg");
      }
      """;

  private EveryRoad() {}
}
