package sketchbook.canvas.raster;

import java.awt.BasicStroke;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import sketchbook.picture.DrawnShape;

/**
 * How much of each pixel a shape covers, from Java2D's own rasteriser. Java hides the rasteriser
 * unless it is started with {@code --add-exports java.desktop/sun.java2d.pipe=ALL-UNNAMED}, as the
 * launcher and the jar are. Without it, Java2D paints the same pixels more slowly.
 */
final class ShapeCoverage {
  /** Takes the coverage of a rectangle of pixels, row by row. The mask is null if it is all 255. */
  interface Tiles {
    void accept(byte[] mask, int stride, int left, int top, int width, int height);
  }

  /** The rasteriser's methods, with its own types erased to Object. */
  private record Calls(
      MethodHandle region,
      MethodHandle open,
      MethodHandle width,
      MethodHandle height,
      MethodHandle typical,
      MethodHandle skip,
      MethodHandle read,
      MethodHandle close) {}

  private static final Calls CALLS = find();

  private final Rectangle clip;
  private final int[] box = new int[4];
  private byte[] mask = new byte[0];

  ShapeCoverage(Rectangle clip) {
    this.clip = clip;
  }

  static boolean isAvailable() {
    return CALLS != null;
  }

  private static Calls find() {
    try {
      Class<?> engine = Class.forName("sun.java2d.pipe.RenderingEngine");
      // It cannot be initialised until Java2D has loaded its native library.
      Class<?> region = Class.forName("sun.java2d.pipe.Region", false, null);
      Class<?> tiles = Class.forName("sun.java2d.pipe.AATileGenerator");
      Object instance = engine.getMethod("getInstance").invoke(null);
      return new Calls(
          handle(region, "getInstance", Rectangle.class),
          handle(
                  engine,
                  "getAATileGenerator",
                  Shape.class,
                  AffineTransform.class,
                  region,
                  BasicStroke.class,
                  boolean.class,
                  boolean.class,
                  int[].class)
              .bindTo(instance),
          handle(tiles, "getTileWidth"),
          handle(tiles, "getTileHeight"),
          handle(tiles, "getTypicalAlpha"),
          handle(tiles, "nextTile"),
          handle(tiles, "getAlpha", byte[].class, int.class, int.class),
          handle(tiles, "dispose"));
    } catch (ReflectiveOperationException hidden) {
      return null;
    }
  }

  private static MethodHandle handle(Class<?> type, String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    MethodHandle handle = MethodHandles.lookup().unreflect(type.getMethod(name, parameters));
    return handle.asType(handle.type().erase());
  }

  /** Rasterises a shape's inside, or its stroke if there is a pen. */
  void of(DrawnShape drawn, BasicStroke pen, Tiles tiles) {
    try {
      Object region = CALLS.region.invokeExact((Object) clip);
      Object source =
          CALLS.open.invokeExact(
              (Object) drawn.shape(),
              (Object) drawn.transform(),
              region,
              (Object) pen,
              false,
              pen != null && !drawn.exactStroke(),
              (Object) box);
      if (source != null) {
        try {
          walk(source, tiles);
        } finally {
          CALLS.close.invokeExact(source);
        }
      }
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable undeclared) {
      throw new AssertionError(undeclared);
    }
  }

  private void walk(Object source, Tiles tiles) throws Throwable {
    int wide = (int) CALLS.width.invokeExact(source);
    int high = (int) CALLS.height.invokeExact(source);
    mask = mask.length == wide * high ? mask : new byte[wide * high];
    for (int top = box[1]; top < box[3]; top += high) {
      for (int left = box[0]; left < box[2]; left += wide) {
        int typical = (int) CALLS.typical.invokeExact(source);
        boolean even = typical == 0 || typical == 255;
        if (even) {
          CALLS.skip.invokeExact(source);
        } else {
          CALLS.read.invokeExact(source, (Object) mask, 0, wide);
        }
        if (typical != 0) {
          tiles.accept(
              even ? null : mask,
              wide,
              left,
              top,
              Math.min(wide, box[2] - left),
              Math.min(high, box[3] - top));
        }
      }
    }
  }
}
