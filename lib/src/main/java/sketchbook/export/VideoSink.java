package sketchbook.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import sketchbook.recipe.Numbers;
import sketchbook.recipe.RecipeReader;
import sketchbook.recipe.Size;
import sketchbook.stage.Picture;

/** MP4, WebM and MOV, through ffmpeg. */
final class VideoSink implements Sink {
  private final Destination destination;
  private final Format format;
  private final Path partial;
  private final Path metadata;
  private final Yuv420 yuv;
  private final Ffmpeg ffmpeg;
  private volatile boolean wroteAny;

  VideoSink(Take take) throws IOException {
    destination = take.destination();
    format = destination.format();
    partial = destination.partial();
    yuv = format == Format.MP4 ? new Yuv420(take.size()) : null;
    Size size = yuv == null ? take.size() : Yuv420.padded(take.size());
    if (!size.equals(take.size())) {
      take.notes()
          .accept("H.264 needs even sides, so " + take.size() + " is padded to " + size + ".");
    }
    // The recipe goes in a file, since it may be longer than a command line can be.
    metadata = Files.createTempFile("sketchbook", ".txt");
    try {
      Files.writeString(
          metadata,
          ";FFMETADATA1\ncomment="
              + take.recipe().apply(0).replaceAll("[=;#\\\\]", "\\\\$0")
              + "\n");
      ffmpeg =
          new Ffmpeg(
              Ffmpeg.arguments(
                  rawInput(
                      yuv != null ? "yuv420p" : take.finish().isTransparent() ? "bgra" : "bgr0",
                      size,
                      take.fps()),
                  "-f ffmetadata -i",
                  metadata,
                  "-map 0 -map_metadata 1",
                  Codecs.encoder(format, take.finish()),
                  Codecs.growing(format),
                  partial));
    } catch (IOException e) {
      Files.delete(metadata);
      throw e;
    }
  }

  /** The options by which ffmpeg reads frames from its standard input. */
  static String rawInput(String pixelFormat, Size size, double fps) {
    return "-f rawvideo -pix_fmt "
        + pixelFormat
        + " -s "
        + size
        + " -framerate "
        + rate(fps)
        + " -i pipe:0";
  }

  /** Television's rates, such as 29.97, are exactly a whole number times 1000/1001. */
  private static String rate(double fps) {
    long whole = Math.round(fps);
    return whole >= 24 && Math.abs(whole / 1.001 - fps) < 0.005
        ? whole * 1000 + "/1001"
        : Numbers.text(fps);
  }

  @Override
  public void write(Picture picture, int number) throws IOException {
    if (yuv == null) {
      ffmpeg.feed(picture.pixels());
    } else {
      byte[] planes = yuv.convert(picture);
      ffmpeg.feed(planes, planes.length);
    }
    wroteAny = true;
  }

  @Override
  public void finish() throws IOException {
    ffmpeg.finish();
    Files.deleteIfExists(metadata);
    if (format == Format.WEBM) {
      destination.publish(partial, destination.path());
      return;
    }
    Path draft = Destination.draft(destination.path());
    try {
      new Ffmpeg(Ffmpeg.arguments("-i", partial, Codecs.finished(format), draft)).finish();
      destination.publish(draft, destination.path());
      Files.delete(partial);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  @Override
  public Optional<Path> abandon() {
    ffmpeg.stop();
    metadata.toFile().delete();
    return kept(partial, wroteAny);
  }

  /** A stopped video's file, unless nothing reached it. */
  static Optional<Path> kept(Path partial, boolean wroteAny) {
    if (wroteAny && partial.toFile().length() > 0) {
      return Optional.of(partial);
    }
    partial.toFile().delete();
    return Optional.empty();
  }

  /** The recipe in a video, if it has one. */
  static Optional<String> recipe(Path video, String container) throws IOException {
    Ffmpeg reader =
        new Ffmpeg(Ffmpeg.arguments("-f " + container + " -i", video, "-f ffmetadata pipe:1"));
    String text =
        new String(reader.output().readNBytes(3 * RecipeReader.MOST_BYTES), StandardCharsets.UTF_8);
    reader.output().close();
    reader.stop();
    return text.lines()
        .filter(line -> line.regionMatches(true, 0, "comment={", 0, 9))
        .findFirst()
        .map(line -> line.substring("comment=".length()).replaceAll("\\\\(.)", "$1"));
  }
}
