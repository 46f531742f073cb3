package sketchbook.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sketchbook.geometry.Polyline;
import sketchbook.geometry.Vec;

/** Reads a plot that was written as SVG. */
public final class PlotFile {
  private PlotFile() {}

  /** The lines of each pen, by its name without its number. */
  public static Map<String, List<Polyline>> pens(Path svg) throws IOException {
    return Pattern.compile("(?s)inkscape:label=\"\\d+ ([^\"]*)(.*?)</g>")
        .matcher(Files.readString(svg))
        .results()
        .collect(Collectors.toMap(layer -> layer.group(1), layer -> lines(layer.group(2))));
  }

  public static List<Polyline> lines(Path svg) throws IOException {
    return lines(Files.readString(svg));
  }

  private static List<Polyline> lines(String svg) {
    return Pattern.compile("<path d=\"M([^\"]+)")
        .matcher(svg)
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
