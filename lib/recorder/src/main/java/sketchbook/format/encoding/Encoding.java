package sketchbook.format.encoding;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import sketchbook.options.FileOptions;
import sketchbook.picture.Bleed;
import sketchbook.picture.Picture;
import sketchbook.picture.VectorPage;
import sketchbook.recipe.Size;

/** How one format is written, and how its recipe is found again. */
public sealed interface Encoding {
  /** Whether a file's first bytes, one to a character, are this format's. */
  boolean recognises(String head);

  /** The JSON of the recipe in a file, if it has one. */
  Optional<String> recipe(Path file) throws IOException;

  /** What a file shows, or its last frame, at roughly so many pixels a side or fewer. */
  BufferedImage picture(Path file, int side) throws IOException;

  default boolean keepsAlpha() {
    return true;
  }

  /** Whether --quality changes it. */
  default boolean hasQualities() {
    return false;
  }

  /** Whether it keeps to --max-file. */
  default boolean takesSizeLimit() {
    return false;
  }

  /** False for a sound, whose clip's frames need not be painted. */
  default boolean hasPictures() {
    return true;
  }

  /** A format made of pixels. */
  non-sealed interface Pixels extends Encoding {
    FrameWriter open(ClipSettings settings) throws IOException;

    /** The highest rate at which it plays. A writer that gets more frames leaves some out. */
    default double maxFps() {
      return Double.POSITIVE_INFINITY;
    }

    /** The most pixels that a side may have. */
    default int maxSide() {
      return 8192;
    }

    default boolean keepsSound() {
      return false;
    }

    /** Whether one file holds all the frames. */
    default boolean isVideo() {
      return true;
    }
  }

  /** A format of pixels with one picture in a file, so that a clip is a numbered sequence. */
  interface Stills extends Pixels {
    /** Gets ready to write any number of pictures of one size, on one thread. */
    PictureWriter writer(Size size, FileOptions options);

    /**
     * The writer that exports use. It first does to each picture what every still format needs: the
     * bleed.
     */
    default PictureWriter exportWriter(Size trim, FileOptions options) {
      Bleed bleed = new Bleed(options.layout());
      PictureWriter writer = writer(bleed.around(trim), options);
      return (picture, recipe, out) -> writer.write(bleed.around(picture), recipe, out);
    }

    /** The last bytes of every whole file, one to a character. */
    String ending();

    @Override
    default int maxSide() {
      return Integer.MAX_VALUE;
    }

    /** Reads a file with ImageIO, and keeps only every so many pixels of a large one. */
    @Override
    default BufferedImage picture(Path file, int side) throws IOException {
      try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
        ImageReader reader = ImageIO.getImageReaders(in).next();
        reader.setInput(in, true, true);
        int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / side);
        ImageReadParam some = reader.getDefaultReadParam();
        some.setSourceSubsampling(step, step, 0, 0);
        return reader.read(0, some);
      }
    }

    @Override
    default boolean isVideo() {
      return false;
    }

    @Override
    default FrameWriter open(ClipSettings clip) {
      return new ImageSequence(clip, exportWriter(clip.size(), clip.options()));
    }
  }

  /** Writes a picture as a whole file. An empty recipe is none. */
  interface PictureWriter {
    void write(Picture picture, String recipe, OutputStream out) throws IOException;
  }

  /** A format made of shapes. */
  non-sealed interface Vectors extends Encoding {
    void write(VectorPage page, String recipe, OutputStream out) throws IOException;
  }
}
