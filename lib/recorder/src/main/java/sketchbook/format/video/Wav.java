package sketchbook.format.video;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import sketchbook.BadInputException;
import sketchbook.ffmpeg.Ffmpeg;
import sketchbook.format.encoding.ClipSettings;
import sketchbook.format.encoding.Encoding;
import sketchbook.format.encoding.FrameWriter;
import sketchbook.picture.Picture;

/** A clip's sound alone, with the recipe as its comment. */
public final class Wav implements Encoding.Pixels {
  @Override
  public boolean keepsAlpha() {
    return false;
  }

  @Override
  public boolean keepsSound() {
    return true;
  }

  @Override
  public boolean hasPictures() {
    return false;
  }

  @Override
  public FrameWriter open(ClipSettings clip) {
    return new FrameWriter() {
      private int frames;

      @Override
      public void write(Picture picture, int number) {
        frames++;
      }

      @Override
      public void finish() throws IOException {
        writeSound(clip, frames / clip.fps());
      }

      @Override
      public Optional<Path> abandon() {
        return Optional.empty();
      }
    };
  }

  private static void writeSound(ClipSettings clip, double seconds) throws IOException {
    if (clip.soundInput().isEmpty()) {
      throw new BadInputException(
          "The sketch plays no sound in these frames, so there is no WAV to write.");
    }
    Path metadata = Ffmpeg.commentFile(clip.recipe().apply(0));
    String end = String.format(Locale.ROOT, "-t %.6f", seconds);
    try {
      clip.file()
          .writeWhole(
              clip.file().path(),
              draft ->
                  Ffmpeg.run(
                      clip.soundInput(),
                      "-f ffmetadata -i",
                      metadata,
                      "-map_metadata 1 -af apad",
                      end,
                      "-c:a pcm_s16le -rf64 auto -f wav",
                      draft));
    } finally {
      Files.deleteIfExists(metadata);
    }
  }

  @Override
  public boolean recognises(String head) {
    return head.startsWith("WAVE", 8);
  }

  @Override
  public Optional<String> recipe(Path file) throws IOException {
    return Codec.recipe("wav", file);
  }

  @Override
  public BufferedImage picture(Path file, int side) throws IOException {
    return Ffmpeg.lastPicture(
        "-f wav -i", file, "-lavfi showwavespic=s=" + side + "x" + side / 2 + ":colors=gray");
  }
}
