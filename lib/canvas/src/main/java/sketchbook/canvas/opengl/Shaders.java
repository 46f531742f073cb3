package sketchbook.canvas.opengl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import processing.core.PApplet;
import sketchbook.BadInputException;
import sketchbook.support.TextFile;

/**
 * Loads a sketch's shaders, and reports their errors by file and line. On an enlarged canvas it
 * rescales gl_FragCoord, so that a shader still sees the sketch's own units.
 */
final class Shaders {
  private static final String ENLARGEMENT = "sketchbookEnlargement";

  private static final Pattern HEAD =
      Pattern.compile("(?m)^[ \\t]*#[ \\t]*(version|extension).*\\n");

  /** Mesa writes 0:12(5), AMD, Intel and Apple 0:12, and Nvidia 0(12). */
  private static final Pattern PLACE =
      Pattern.compile("(?m)^(?:ERROR: |WARNING: )?\\d+[:(](\\d+)\\)?(?:\\(\\d+\\))? ?: *");

  /** {@code added} is the number of lines that were put before the author's. */
  private record Origin(String file, int added) {
    String at(String driverLine) {
      return file + ":" + Math.max(1, Integer.parseInt(driverLine) - added) + ": ";
    }
  }

  private final PApplet sketch;
  private final BooleanSupplier enlarged;
  private final Map<String, Origin> bySource = new HashMap<>();
  private final Map<Integer, Origin> byShader = new HashMap<>();
  private boolean anyAdapted;

  /** The shader program in use. */
  int program;

  /** The enlargement of the canvas or buffer that is being drawn on. */
  float enlargement;

  Shaders(PApplet sketch, BooleanSupplier enlarged) {
    this.sketch = sketch;
    this.enlarged = enlarged;
  }

  /** Reads a file, and has Processing bring it to the driver's version of GLSL. */
  String[] load(String file, UnaryOperator<String[]> translation) {
    String[] lines = lines(file);
    String[] translated = translation.apply(lines);
    bySource.put(String.join("\n", translated), new Origin(file, translated.length - lines.length));
    return translated;
  }

  String[] lines(String file) {
    try (InputStream in = sketch.createInputRaw(file)) {
      if (in == null) {
        throw new BadInputException(
            "There is no shader " + file + " in " + sketch.dataPath("") + ".");
      }
      return TextFile.decode(in.readAllBytes(), file).split("\n");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }

  /** The source to compile, with gl_FragCoord rescaled if the canvas is enlarged. */
  String adapted(int shader, String source) {
    Origin origin = bySource.getOrDefault(source, new Origin("A shader in the sketch's code", 0));
    byShader.put(shader, origin);
    if (!enlarged.getAsBoolean() || !source.contains("gl_FragCoord")) {
      return source;
    }
    anyAdapted = true;
    String scaled =
        source.replaceAll(
            "\\bgl_FragCoord\\b", "(gl_FragCoord / vec4(vec2(" + ENLARGEMENT + "), 1.0, 1.0))");
    // The new uniform must come after any #version and #extension lines.
    int at = HEAD.matcher(scaled).results().mapToInt(MatchResult::end).max().orElse(0);
    byShader.put(shader, new Origin(origin.file, origin.added + 1));
    return scaled.substring(0, at)
        + "uniform "
        + (scaled.matches("(?s)#version (100|\\d+ es).*") ? "highp" : "")
        + " float "
        + ENLARGEMENT
        + ";\n"
        + scaled.substring(at);
  }

  /** Sets the enlargement for each draw, since a shader may serve both canvas and buffers. */
  void beforeDrawing(OffscreenGl gl, float drawnAt) {
    int location = anyAdapted && program != 0 ? gl.getUniformLocation(program, ENLARGEMENT) : -1;
    if (location >= 0) {
      gl.uniform1f(location, drawnAt);
    }
  }

  /** The driver's complaint, with the author's file and lines in place of its own numbers. */
  BadInputException failure(int shader, String log) {
    Origin origin = byShader.get(shader);
    Matcher places = PLACE.matcher(log.strip());
    return new BadInputException(
        places.find()
            ? places.replaceAll(place -> Matcher.quoteReplacement(origin.at(place.group(1))))
            : origin.file + ": " + log.strip());
  }
}
