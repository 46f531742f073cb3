package sketchbook.format.video;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.ffmpeg.Pcm;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.format.encoding.FrameWriter;
import sketchbook.format.encoding.OutputFile;
import sketchbook.picture.Picture;
import sketchbook.recipe.FrameRates;
import sketchbook.recipe.Size;
import sketchbook.support.AtomicFile;
import sketchbook.support.Leftovers;

/** MP4, WebM and MOV, through ffmpeg. */
final class VideoWriter implements FrameWriter {
  private final OutputFile destination;
  private final Codec codec;
  private final Path partial;
  private final Path metadata;
  private final Yuv420 yuv;
  private final Ffmpeg ffmpeg;
  private final ClipSettings settings;
  private volatile int frames;

  VideoWriter(Codec codec, ClipSettings settings) throws IOException {
    destination = settings.file();
    this.codec = codec;
    this.settings = settings;
    partial = destination.partial();
    yuv = codec.takesYuv() ? new Yuv420(settings.size()) : null;
    Size size = yuv == null ? settings.size() : Yuv420.padded(settings.size());
    if (!size.equals(settings.size())) {
      settings
          .notes()
          .accept("H.264 needs even sides, so " + settings.size() + " is padded to " + size + ".");
    }
    Pcm.Excerpt sound = settings.sound();
    metadata = Ffmpeg.commentFile(settings.recipe().apply(0));
    try {
      ffmpeg =
          new Ffmpeg(
              // Untagged, ffmpeg 7 takes the planes for BT.601 and converts them.
              yuv != null ? Codec.TAGS + " -chroma_sample_location center" : "",
              rawInput(
                  yuv != null ? "yuv420p" : settings.isTransparent() ? "bgra" : "bgr0",
                  size,
                  settings.fps()),
              "-f ffmetadata -i",
              metadata,
              sound == null ? List.of() : sound.input(),
              "-map 0 -map_metadata 1",
              sound == null ? "" : "-map 2 " + codec.sound(sound.pcm().channels()),
              codec.encoder(settings.options()),
              codec.growing(),
              partial);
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
        + FrameRates.text(fps)
        + " -i pipe:0";
  }

  @Override
  public void write(Picture picture, int number) throws IOException {
    if (yuv == null) {
      ffmpeg.feed(picture.pixels());
    } else {
      byte[] planes = yuv.convert(picture);
      ffmpeg.feed(planes, planes.length);
    }
    frames++;
  }

  @Override
  public void finish() throws IOException {
    ffmpeg.finish();
    Files.deleteIfExists(metadata);
    boolean limited = settings.options().isLimited();
    if (!limited && codec.isMatroska() && ffmpeg.isBundled() && settings.played().get().isEmpty()) {
      // It is right as it is, and this version would put the picture 7 ms behind the sound in a
      // copy.
      destination.publish(partial, destination.path());
      return;
    }
    destination.writeWhole(
        destination.path(),
        limited ? this::fitInto : draft -> copyInOnePiece(draft, level(partial)));
    // A player may be holding it.
    partial.toFile().delete();
  }

  private String level(Path video) throws IOException {
    return codec == Codec.H264
        ? H264Level.correction(video, settings.fps(), frames, settings.notes())
        : "";
  }

  private void fitInto(Path to) throws IOException {
    Path fitted = Leftovers.temporaryFile(".video");
    try {
      new VideoLimit(codec, settings, partial, frames / settings.fps()).writeTo(fitted);
      String level = level(fitted);
      if (level.isEmpty()) {
        try (OutputStream out = Files.newOutputStream(to)) {
          Files.copy(fitted, out);
        }
      } else {
        Ffmpeg.run("-i", fitted, codec.finishing(), level, to);
      }
    } finally {
      Files.deleteIfExists(fitted);
    }
  }

  /** What the sketch has played is known only now, so it is added here. */
  private void copyInOnePiece(Path to, String more) throws IOException {
    String end = String.format(Locale.ROOT, "-t %.6f", frames / settings.fps());
    List<String> played = settings.played().get();
    boolean again = played.isEmpty() && soundMayEndWrongly();
    List<String> sound = again ? settings.sound().input() : played;
    int channels = again ? settings.sound().pcm().channels() : 2;
    String mapping =
        sound.isEmpty() ? "" : "-map 0:v -map 1 " + codec.sound(channels).replace(" -shortest", "");
    Ffmpeg.run("-i", partial, sound, end, codec.finishing(), mapping, more, to);
  }

  /** Newer versions of ffmpeg end the sound before or after a piped picture, by chance. */
  private boolean soundMayEndWrongly() {
    return settings.sound() != null && !ffmpeg.isBundled();
  }

  @Override
  public Optional<Path> abandon() {
    ffmpeg.stop();
    metadata.toFile().delete();
    if (frames > 0 && (soundMayEndWrongly() || !settings.played().get().isEmpty())) {
      try {
        AtomicFile.write(partial.toAbsolutePath(), draft -> copyInOnePiece(draft, ""));
      } catch (IOException | CancellationException soundIsLost) {
        // The frames matter more, and they are still there.
      }
    }
    return kept(partial, frames > 0);
  }

  /** A stopped video's file, unless nothing reached it. */
  static Optional<Path> kept(Path partial, boolean wroteAny) {
    if (wroteAny && partial.toFile().length() > 0) {
      return Optional.of(partial);
    }
    partial.toFile().delete();
    return Optional.empty();
  }
}
