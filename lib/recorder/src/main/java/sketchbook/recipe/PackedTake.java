package sketchbook.recipe;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import sketchbook.BadInputException;

/**
 * A take as exports hold it: Base64 of a zlib stream of events, at about two bytes each. An event
 * is a byte for its kind and then five numbers: the frames since the one before, its modifiers, and
 * either the steps in x and y and a count, or a key, a code and 0. Numbers are zigzag varints.
 */
final class PackedTake {
  /** Kinds below this are 3 times a mouse action plus a button. The others are key actions. */
  private static final int KEYS = 32;

  private PackedTake() {}

  static String pack(Take take) {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    int frame = 0;
    int x = 0;
    int y = 0;
    for (Input event : take.events()) {
      int wait = event.frame() - frame;
      if (event instanceof Input.Mouse mouse) {
        plain.write(3 * mouse.action().ordinal() + mouse.button().ordinal());
        write(plain, wait, event.modifiers(), mouse.x() - x, mouse.y() - y, mouse.count());
        x = mouse.x();
        y = mouse.y();
      } else if (event instanceof Input.Key key) {
        plain.write(KEYS + key.action().ordinal());
        write(plain, wait, event.modifiers(), key.key(), key.code(), 0);
      }
      frame = event.frame();
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      plain.writeTo(out);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  private static void write(ByteArrayOutputStream out, int... numbers) {
    for (int number : numbers) {
      int rest = number << 1 ^ number >> 31;
      for (; (rest & ~0x7F) != 0; rest >>>= 7) {
        out.write(rest | 0x80);
      }
      out.write(rest);
    }
  }

  static Take unpack(String text) {
    List<Input> events = new ArrayList<>();
    try (DataInputStream in =
        new DataInputStream(
            new InflaterInputStream(
                new ByteArrayInputStream(Base64.getMimeDecoder().decode(text))))) {
      int frame = 0;
      int x = 0;
      int y = 0;
      for (int kind = in.read(); kind >= 0; kind = in.read()) {
        if (events.size() == Take.MAX_EVENTS) {
          throw TakeJson.tooMany();
        }
        frame += read(in, frame == 0 ? 1 : 0, FrameRange.MAX_FRAME - frame);
        int modifiers = read(in, 0, 15);
        if (kind < KEYS) {
          x += read(in, -Input.Mouse.FARTHEST - x, Input.Mouse.FARTHEST - x);
          y += read(in, -Input.Mouse.FARTHEST - y, Input.Mouse.FARTHEST - y);
          events.add(
              new Input.Mouse(
                  frame,
                  nth(Input.MouseAction.values(), kind / 3),
                  x,
                  y,
                  Input.Button.values()[kind % 3],
                  read(in, Short.MIN_VALUE, Short.MAX_VALUE),
                  modifiers));
        } else {
          char key = (char) read(in, 0, Character.MAX_VALUE);
          int code = read(in, 0, Integer.MAX_VALUE);
          read(in, 0, 0);
          events.add(
              new Input.Key(
                  frame, nth(Input.KeyAction.values(), kind - KEYS), key, code, modifiers));
        }
      }
      return new Take(events);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          "Event "
              + (events.size() + 1)
              + " of input is damaged. Write input as a list of events, in [ ], or copy it whole"
              + " from an export.");
    }
  }

  private static <T> T nth(T[] options, int index) throws IOException {
    if (index >= options.length) {
      throw new StreamCorruptedException();
    }
    return options[index];
  }

  private static int read(DataInputStream in, int min, int max) throws IOException {
    int bits = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 7) {
      int next = in.readUnsignedByte();
      bits |= (next & 0x7F) << shift;
      int number = bits >>> 1 ^ -(bits & 1);
      if (next < 0x80 && number >= min && number <= max) {
        return number;
      } else if (next < 0x80) {
        break;
      }
    }
    throw new StreamCorruptedException();
  }
}
