package sketchbook.runtime;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.Optional;
import processing.core.PApplet;
import processing.core.PGraphics;
import processing.core.PImage;
import processing.core.PSurface;
import sketchbook.files.RunFiles;

/** What a sketch asks of the stage that runs it. */
public interface SketchHost {
  /** The sketch's folder, in which data/ lies. */
  Path folder();

  /** The value that the user chose for a variable, if any. */
  Optional<Object> chosen(String variable);

  /** The window, as the sketch knows it. */
  PSurface surface(PApplet sketch);

  /** An off-screen canvas, if the stage has one of its own for this renderer. */
  Optional<PGraphics> buffer(String renderer);

  /** What the sketch gets for an image that it has loaded or made. */
  PImage adopt(PImage image);

  /** Says that the sketch reads one of the fields that are being watched. */
  void read(String field);

  /** Says that draw() has just returned. */
  void afterDraw();

  /** Names the layer of what is drawn next. */
  void layer(String name);

  /** Says that a widget library starts or stops drawing. */
  void widgets(boolean drawing);

  /** The file that a camera sees, from --video. */
  Optional<Path> camera();

  /** Whether a person is watching, in the studio. */
  boolean isPreview();

  /** The files, as this run sees them. */
  RunFiles files();

  /**
   * Closes a stream when the run ends. loadFont() leaves its own open, which locks the file on
   * Windows.
   */
  void closeAtEnd(Closeable stream);

  /** Has some work done when the run ends, after dispose(). */
  void atEnd(Runnable work);

  /** Says that the sketch is doing nothing, perhaps until a dialog is answered. */
  void waiting();

  void note(String note);
}
