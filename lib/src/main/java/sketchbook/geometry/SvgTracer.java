package sketchbook.geometry;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.renderer.output.impl.NullOutput;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A surface for JSVG to render on, which keeps the outlines of what it is given and no pixels. */
final class SvgTracer extends NullOutput {
  private static final int MOST_POINTS = 2_000_000;

  /** JSVG logs a stack trace for each thing it skips. The field keeps our setting alive. */
  private static final Logger LOG = Logger.getLogger("com.github.weisj.jsvg");

  private final Found found;
  private AffineTransform transform;
  private Area clip;

  /** What all the surfaces of one drawing have found. A shape filled and stroked counts once. */
  private static final class Found {
    final Set<Polyline> outlines = new LinkedHashSet<>();
    Path file;
    Rectangle2D page;
    int points;
  }

  private SvgTracer(Found found, AffineTransform transform, Area clip) {
    this.found = found;
    this.transform = new AffineTransform(transform);
    this.clip = clip;
  }

  static List<Polyline> outlines(byte[] svg, Path file) {
    LOG.setLevel(Level.OFF);
    LoaderContext context =
        LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_ALL)
            .documentLimits(
                new DocumentLimits(
                    2 * SvgFile.MOST_DEPTH, 2 * SvgFile.MOST_DEPTH, 2 * SvgFile.MOST_ELEMENTS))
            .build();
    SVGDocument document = new SVGLoader().load(new ByteArrayInputStream(svg), null, context);
    if (document == null) {
      throw new OutlineException(file + " is not valid SVG. Save it again as plain SVG.");
    }
    FloatSize size = document.size();
    double scale = Outlines.SIZE / Math.max(size.width, size.height);
    Found found = new Found();
    found.file = file;
    found.page = new Rectangle2D.Double(0, 0, size.width * scale, size.height * scale);
    document.renderWithPlatform(
        NullPlatformSupport.INSTANCE,
        new SvgTracer(found, AffineTransform.getScaleInstance(scale, scale), null),
        new ViewBox(size));
    if (found.outlines.isEmpty()) {
      throw new OutlineException(
          file + " shows no outlines. It needs visible paths or shapes; images have none.");
    }
    return List.copyOf(found.outlines);
  }

  @Override
  public void fillShape(Shape shape) {
    Shape placed = transform.createTransformedShape(shape);
    if (placed.contains(shrunk(found.page))) {
      // A background: its edge is the page's.
      return;
    }
    if (!isInsideClip(placed)) {
      Area visible = new Area(placed);
      visible.intersect(clip);
      placed = visible;
    }
    Outlines.of(placed, Outlines.FLATNESS).stream()
        .filter(line -> !isStraight(line))
        .forEach(line -> keep(line.closed()));
  }

  @Override
  public void drawShape(Shape shape) {
    Shape placed = transform.createTransformedShape(shape);
    boolean whole = isInsideClip(placed);
    for (Polyline line : Outlines.of(placed, Outlines.FLATNESS)) {
      if (whole) {
        keep(line);
      } else {
        keepInsideClip(line);
      }
    }
  }

  /** A line is filled by default, and that fill has no area to show. */
  private static boolean isStraight(Polyline line) {
    return line.points().stream().distinct().limit(3).count() < 3;
  }

  private boolean isInsideClip(Shape placed) {
    return clip == null || clip.contains(shrunk(placed.getBounds2D()));
  }

  /** Smaller by a hair, so that what lies on an edge is inside it, and never empty. */
  private static Rectangle2D shrunk(Rectangle2D box) {
    double hair = Outlines.FLATNESS;
    return new Rectangle2D.Double(
        box.getX() + hair,
        box.getY() + hair,
        Math.max(1e-6, box.getWidth() - 2 * hair),
        Math.max(1e-6, box.getHeight() - 2 * hair));
  }

  private void keepInsideClip(Polyline line) {
    List<Vec> run = new ArrayList<>();
    for (Vec point : line.resampled(Math.max(2, line.length() / 100_000)).points()) {
      count(1);
      if (clip.intersects(point.x() - 0.5, point.y() - 0.5, 1, 1)) {
        run.add(point);
      } else if (!run.isEmpty()) {
        keep(new Polyline(run));
        run.clear();
      }
    }
    if (!run.isEmpty()) {
      keep(new Polyline(run));
    }
  }

  private void keep(Polyline line) {
    count(line.points().size());
    if (line.length() > 0) {
      found.outlines.add(line);
    }
  }

  private void count(int points) {
    found.points += points;
    if (found.points > MOST_POINTS) {
      throw new OutlineException(
          found.file
              + " is over the limit of expansion: two million points. Simplify the drawing.");
    }
  }

  @Override
  public void applyClip(Shape shape) {
    Area narrower = new Area(transform.createTransformedShape(shape));
    if (clip != null) {
      narrower.intersect(clip);
    }
    clip = narrower;
  }

  @Override
  public Rectangle2D clipBounds() {
    return new Rectangle2D.Double(-1e9, -1e9, 2e9, 2e9);
  }

  @Override
  public Output createChild() {
    return new SvgTracer(found, transform, clip);
  }

  @Override
  public SafeState safeState() {
    AffineTransform keptTransform = transform();
    Area keptClip = clip;
    return () -> {
      setTransform(keptTransform);
      clip = keptClip;
    };
  }

  @Override
  public AffineTransform transform() {
    return new AffineTransform(transform);
  }

  @Override
  public void setTransform(AffineTransform next) {
    transform = new AffineTransform(next);
  }

  @Override
  public void applyTransform(AffineTransform more) {
    transform.concatenate(more);
  }

  @Override
  public void rotate(double angle) {
    transform.rotate(angle);
  }

  @Override
  public void scale(double x, double y) {
    transform.scale(x, y);
  }

  @Override
  public void translate(double x, double y) {
    transform.translate(x, y);
  }
}
