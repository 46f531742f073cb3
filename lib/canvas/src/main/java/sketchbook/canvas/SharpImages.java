package sketchbook.canvas;

import java.awt.Rectangle;
import processing.core.PGraphics;
import processing.core.PImage;
import sketchbook.picture.Page;
import sketchbook.picture.Picture;
import sketchbook.recipe.Size;

/**
 * Keeps a run's images and Java2D buffers at the output's scale, within the memory that there is.
 */
public interface SharpImages {
  /** Takes the output's page, and the longest side that a copy may have. */
  void layOut(Page page, int longestSide);

  /** What createGraphics() makes for JAVA2D. */
  PGraphics buffer(Renderer.Client client);

  /** An image that can be given sharp detail later, by mask() or copy(). It may be the same one. */
  PImage adopt(PImage image);

  /** An image whose detail in a box is known: {@code factor} times as many pixels each way. */
  PImage withDetail(PImage image, Rectangle box, Picture detail, double factor);

  /** Changes a large picture as the sketch has changed a part of a canvas of some size. */
  void carryOver(Picture before, Picture after, Picture large, Size canvas);

  /**
   * The scale, up to a wanted one, at which a picture fits in memory. That memory counts as taken
   * for as long as {@code owner} lives.
   */
  double reserve(Object owner, Size small, double factor, int bytesAPixel);
}
