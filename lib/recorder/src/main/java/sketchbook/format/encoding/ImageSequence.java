package sketchbook.format.encoding;

import java.nio.file.Path;
import java.util.Optional;
import sketchbook.picture.Picture;

/** A file for each frame. */
final class ImageSequence implements FrameWriter {
  private final ClipSettings clip;
  private final Encoding.PictureWriter writer;
  private volatile boolean wroteAny;

  ImageSequence(ClipSettings clip, Encoding.PictureWriter writer) {
    this.clip = clip;
    this.writer = writer;
  }

  @Override
  public void write(Picture picture, int number) {
    clip.file()
        .write(
            clip.file().frame(number),
            out -> writer.write(picture, clip.recipe().apply(number), out));
    wroteAny = true;
  }

  @Override
  public void finish() {}

  @Override
  public Optional<Path> abandon() {
    return Optional.of(clip.file().path()).filter(path -> wroteAny);
  }
}
