package sketchbook.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** Reads a plot that was written as SVG. */
public final class PlotFile {
  private PlotFile() {}

  public static List<Polyline> lines(Path svg) throws IOException {
    return Pattern.compile("<path d=\"M([^\"]+)")
        .matcher(Files.readString(svg))
        .results()
        .map(
            path ->
                new Polyline(
                    Stream.of(path.group(1).split("L"))
                        .map(point -> point.split(" "))
                        .map(xy -> new Vec(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
                        .toList()))
        .toList();
  }
}
