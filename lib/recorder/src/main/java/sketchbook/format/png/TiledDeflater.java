package sketchbook.format.png;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.stream.Stream;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * The zlib stream of a PNG, put together from tiles. From one frame to the next, only the tiles
 * that changed are compressed again: in a growing picture, about one in ten.
 */
final class TiledDeflater {
  /** Frames after which the codes are made afresh, since the picture's colours drift. */
  private static final int FRAMES_A_CODE = 60;

  /** The codes are made from one tile in so many. */
  private static final int SAMPLE_EVERY = 7;

  private static final int WORDS_A_PIECE = 1 << 13;

  /** Takes the stream, a piece at a time. */
  interface Pieces {
    void accept(byte[] piece) throws IOException;
  }

  private final Size size;
  private final DeflateCodes codes;
  private final Tile[][] bands;
  private final BitBuffer out = new BitBuffer();
  private Picture previous;
  private int frames;

  TiledDeflater(Size size, boolean alpha) {
    this.size = size;
    codes = new DeflateCodes(alpha);
    bands =
        new Tile[(size.height() + Tile.HEIGHT - 1) / Tile.HEIGHT]
            [(size.width() + Tile.WIDTH - 1) / Tile.WIDTH];
    for (int band = 0; band < bands.length; band++) {
      for (int column = 0; column < bands[band].length; column++) {
        bands[band][column] = new Tile(size, column * Tile.WIDTH, band * Tile.HEIGHT);
      }
    }
  }

  void write(Picture picture, Pieces pieces) throws IOException {
    int[] pixels = picture.pixels();
    // Early on a picture changes most, so the codes are also made at frames 1, 2, 4, 8 and so on.
    if (++frames % FRAMES_A_CODE == 0 || frames < FRAMES_A_CODE && Integer.bitCount(frames) == 1) {
      codes.learn(() -> sample(pixels));
      Stream.of(bands).flatMap(Stream::of).forEach(tile -> tile.stale = true);
    } else {
      picture.changedStrips(previous).forEach(strip -> markIfChanged(strip, pixels));
    }
    Stream.of(bands).parallel().forEach(band -> update(band, pixels));
    assemble(pieces);
    if (frames > 1) {
      // Only from the second frame on, so that a large still needs no second copy.
      previous = previous == null ? new Picture(size) : previous;
      previous.copy(picture);
    }
  }

  /** A tile depends on its left neighbour's last column, so check one column past the strip. */
  private void markIfChanged(Rectangle strip, int[] pixels) {
    int last = Math.min(size.width() - 1, strip.x + strip.width) / Tile.WIDTH;
    for (int band = strip.y / Tile.HEIGHT; band * Tile.HEIGHT < strip.y + strip.height; band++) {
      for (int column = strip.x / Tile.WIDTH; column <= last; column++) {
        bands[band][column].markIfChanged(
            pixels, previous.pixels(), strip.x, strip.x + strip.width);
      }
    }
  }

  private void sample(int[] pixels) {
    short[] seen = Tile.newTable();
    int columns = bands[0].length;
    for (int i = 0;
        i < bands.length * columns;
        i += SAMPLE_EVERY + (columns % SAMPLE_EVERY == 0 ? 1 : 0)) {
      bands[i / columns][i % columns].compress(pixels, codes, seen);
    }
  }

  private void update(Tile[] band, int[] pixels) {
    short[] seen = Tile.newTable();
    for (Tile tile : band) {
      if (tile.stale) {
        tile.compress(pixels, codes, seen);
      }
    }
  }

  private void assemble(Pieces pieces) throws IOException {
    out.clear();
    out.put(0x0178, 16);
    codes.writeHeader(out);
    for (int y = 0; y < size.height(); y++) {
      for (Tile tile : bands[y / Tile.HEIGHT]) {
        tile.writeRow(y % Tile.HEIGHT, out);
      }
      if (out.words() > WORDS_A_PIECE) {
        pieces.accept(out.take(false));
      }
    }
    codes.writeEnd(out);
    out.padToByte();
    out.put(Integer.toUnsignedLong(Integer.reverseBytes(adler32())), 32);
    pieces.accept(out.take(true));
  }

  private int adler32() {
    long sum = 1;
    long sumOfSums = (long) size.height() * (size.width() * codes.bytesAPixel() + 1);
    for (Tile[] band : bands) {
      for (Tile tile : band) {
        sum += tile.sum;
        sumOfSums += tile.sumOfSums % Tile.ADLER_PRIME;
      }
    }
    return (int) (sumOfSums % Tile.ADLER_PRIME << 16 | sum % Tile.ADLER_PRIME);
  }
}
