package sketchbook.canvas.opengl;

import com.jogamp.opengl.GL;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import processing.opengl.PGraphicsOpenGL;
import sketchbook.canvas.SharpImages;
import sketchbook.picture.Page;
import sketchbook.recipe.Size;

/**
 * Keeps a run's {@link LargeCopy}s, and sends them the OpenGL calls that draw. Whatever is drawn at
 * the output's scale gets the large form of each texture that has one.
 */
final class LargeCopies {
  private record Owned(WeakReference<OffscreenGl> owner, LargeCopy copy) {}

  private final SharpImages memory;
  private final Shaders shaders;
  private final List<Owned> all = new ArrayList<>();

  /** From the name of a texture to that of its large form. */
  private final Map<Integer, Integer> textures = new HashMap<>();

  /** The highest texture unit that has been used. */
  int lastUnit;

  LargeCopies(SharpImages memory, Shaders shaders) {
    this.memory = memory;
    this.shaders = shaders;
  }

  /** Gives what is being drawn on a copy of a size, or of as much of it as fits in memory. */
  void make(PGraphicsOpenGL graphics, Size wanted) {
    OffscreenGl gl = OffscreenGl.of(graphics);
    Size small = new Size(graphics.pixelWidth, graphics.pixelHeight);
    double factor =
        Math.max(
            (double) wanted.width() / small.width(), (double) wanted.height() / small.height());
    double fitting = memory.reserve(gl, small, factor, OffscreenGl.BYTES_A_PIXEL);
    drop(gl);
    if (fitting > 1) {
      Size size = fitting == factor ? wanted : Page.scaled(small, fitting).pixels();
      OffscreenGl main = OffscreenGl.of((PGraphicsOpenGL) gl.renderer.graphics());
      gl.large = new LargeCopy(main, small, size, memory);
      all.add(new Owned(new WeakReference<>(gl), gl.large));
    }
  }

  /** Frees one copy, and those of the buffers that the sketch no longer has. */
  void drop(OffscreenGl gl) {
    gl.large = null;
    for (Owned each : List.copyOf(all)) {
      if (each.owner.refersTo(null) || each.owner.refersTo(gl)) {
        each.copy.close();
        all.remove(each);
      }
    }
  }

  /** Says which texture stands for another at the output's scale. It may be the same one. */
  void pair(int texture, int large) {
    if (texture == large) {
      textures.remove(texture);
    } else {
      textures.put(texture, large);
    }
  }

  /** Makes an OpenGL call that draws: on Processing's framebuffer, and then on its copy. */
  void draw(OffscreenGl gl, Outputs outputs, Runnable call) {
    if (outputs.canvas()) {
      drawAt(shaders.enlargement, gl, call);
    }
    LargeCopy copy = outputs.largeCopy() ? current(gl.gl) : null;
    if (copy != null) {
      copy.repeat(() -> drawAt(copy.factor(), gl, call));
    }
  }

  private LargeCopy current(GL gl) {
    int name = all.isEmpty() ? 0 : Framebuffer.integer(gl, GL.GL_DRAW_FRAMEBUFFER_BINDING);
    for (Owned each : all) {
      if (each.copy.original == name && !each.owner.refersTo(null)) {
        return each.copy;
      }
    }
    return null;
  }

  private void drawAt(float enlargement, OffscreenGl gl, Runnable call) {
    shaders.beforeDrawing(gl, enlargement);
    if (enlargement == 1 || textures.isEmpty()) {
      call.run();
      return;
    }
    int active = Framebuffer.integer(gl.gl, GL.GL_ACTIVE_TEXTURE);
    int[] bound = new int[lastUnit + 1];
    for (int unit = 0; unit < bound.length; unit++) {
      gl.gl.glActiveTexture(GL.GL_TEXTURE0 + unit);
      bound[unit] = Framebuffer.integer(gl.gl, GL.GL_TEXTURE_BINDING_2D);
      gl.gl.glBindTexture(GL.GL_TEXTURE_2D, textures.getOrDefault(bound[unit], bound[unit]));
    }
    call.run();
    for (int unit = 0; unit < bound.length; unit++) {
      gl.gl.glActiveTexture(GL.GL_TEXTURE0 + unit);
      gl.gl.glBindTexture(GL.GL_TEXTURE_2D, bound[unit]);
    }
    gl.gl.glActiveTexture(active);
  }
}
