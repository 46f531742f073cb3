package com.hamoid;

import java.nio.file.Files;
import java.nio.file.Path;
import processing.core.PApplet;
import processing.core.PImage;
import sketchbook.BadInputException;
import sketchbook.export.SketchRecording;
import sketchbook.format.Destination;
import sketchbook.format.encoding.OutputFile;
import sketchbook.recipe.Quality;
import sketchbook.runtime.SketchState;
import sketchbook.support.Numbers;

/** Records a sketch's canvas, or another image, to a film beside the sketch. */
public class VideoExport {
  private static final int BEST_FROM = 90;

  private final PApplet sketch;
  private String name;

  /** Null for the canvas. */
  private PImage image;

  /** Null for none. */
  private Path audio;

  private Quality quality = Quality.GOOD;
  private float rate = 30;
  private int frames;

  /** Null outside startMovie() and endMovie(). */
  private SketchRecording film;

  public VideoExport(PApplet sketch) {
    this(sketch, "processing-movie.mp4");
  }

  public VideoExport(PApplet sketch, String name) {
    this(sketch, name, null);
  }

  @SuppressWarnings("this-escape")
  public VideoExport(PApplet sketch, String name, PImage image) {
    this.sketch = sketch;
    this.name = name;
    this.image = image;
    sketch.registerMethod("dispose", this);
  }

  public void setMovieFileName(String next) {
    name = next;
  }

  public void setGraphics(PImage next) {
    image = next;
  }

  public void setFrameRate(float next) {
    rate = next;
  }

  /** A file in the data folder, as the film's soundtrack. */
  public void setAudioFileName(String sound) {
    Path file = Path.of(sketch.dataPath(sound));
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          "The sketch's film needs the sound " + file + ", and there is no such file.");
    }
    audio = file;
  }

  /** From 0 to 100. Below 90 it is Sketchbook's good quality, and from there its best. */
  public void setQuality(int quality, int audioKilobits) {
    this.quality = quality >= BEST_FROM ? Quality.BEST : Quality.GOOD;
  }

  public void startMovie() {
    endMovie();

    frames = 0;
    String known = name.matches("(?is).*\\.(mp4|mov|webm|gif)") ? name : name + ".mp4";
    film =
        new SketchRecording(
            sketch,
            new Destination(Path.of(sketch.sketchPath(known)), OutputFile.Existing.REPLACE),
            source(),
            Numbers.decimal("The film's rate", Float.toString(rate), 0.1, 1000),
            quality,
            audio);
  }

  private PImage source() {
    return image != null ? image : sketch.g;
  }

  private void note(String note) {
    SketchState.hostOf(sketch)
        .ifPresentOrElse(host -> host.note(note), () -> System.err.println(note));
  }

  /** Does nothing outside startMovie() and endMovie(). */
  public void saveFrame() {
    if (film != null) {
      frames++;
      film.add(source());
    }
  }

  public void endMovie() {
    SketchRecording ending = film;
    film = null;

    if (ending != null) {
      ending.close();
    }
  }

  public void dispose() {
    endMovie();
  }

  public int getCurrentFrame() {
    return frames;
  }

  public float getCurrentTime() {
    return frames / rate;
  }

  public void setFfmpegVideoSettings(String[] arguments) {
    note("The sketch's own ffmpeg options are left out. Its film gets Sketchbook's.");
  }

  public void setFfmpegAudioSettings(String[] arguments) {
    setFfmpegVideoSettings(arguments);
  }

  // The rest concerns the real library's ffmpeg and its log, and changes nothing here.

  public void setLoadPixels(boolean load) {}

  public void setDebugging(boolean log) {}

  public void setFfmpegPath(String path) {}

  public void forgetFfmpegPath() {}

  public String getFfmpegPath() {
    return "ffmpeg";
  }
}
