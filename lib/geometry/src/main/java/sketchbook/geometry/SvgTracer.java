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
import java.awt.Color;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.w3c.dom.Element;

/** A surface for JSVG to render on, which keeps the outlines of what it is given and no pixels. */
final class SvgTracer extends NullOutput {

  /** JSVG logs a stack trace for all it skips. Held here so that its level is not forgotten. */
  private static final Logger LOG = Logger.getLogger("com.github.weisj.jsvg");

  private final SvgShapes shapes;
  private final Rectangle2D page;
  private AffineTransform transform;
  private Area clip;
  private float opacity = 1;

  /** JSVG clips the outermost surface to the viewBox, where a browser shows the whole page. */
  private boolean outermost;

  private Paint paint = Color.BLACK;

  private SvgTracer(SvgShapes shapes, Rectangle2D page, AffineTransform transform) {
    this.shapes = shapes;
    this.page = page;
    this.transform = new AffineTransform(transform);
  }

  static List<Polyline> outlines(Element root, Path file) {
    if (!root.hasAttribute("viewBox") && (isUnsized(root, "width") || isUnsized(root, "height"))) {
      growToFit(root, file);
    }
    List<Polyline> outlines = trace(load(root, file), file, true);
    if (outlines.isEmpty()) {
      throw new OutlineException(
          file + " shows no outlines. It needs visible paths or shapes; images have none.");
    }
    return outlines;
  }

  private static boolean isUnsized(Element root, String side) {
    return root.getAttribute(side).strip().matches("|auto|.*%");
  }

  /** A browser gives a drawing with no size the whole window, so enlarge the page to fit it. */
  private static void growToFit(Element root, Path file) {
    SVGDocument document = load(root, file);
    FloatSize size = document.size();
    List<Polyline> all = trace(document, file, false);
    if (!all.isEmpty()) {
      Box box = Outlines.bounds(all);
      double unit = Math.max(size.width, size.height) / Outlines.SIZE;
      grow(root, "width", size.width, box.right() * unit);
      grow(root, "height", size.height, box.bottom() * unit);
    }
  }

  private static void grow(Element root, String side, double length, double needed) {
    if (isUnsized(root, side) && needed > length * 1.001) {
      root.setAttribute(side, String.valueOf((long) Math.ceil(needed * 1.01)));
    }
  }

  private static SVGDocument load(Element root, Path file) {
    LOG.setLevel(Level.OFF);
    LoaderContext context =
        LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_ALL)
            .documentLimits(
                new DocumentLimits(
                    2 * SvgFile.MAX_DEPTH, 2 * SvgFile.MAX_DEPTH, 2 * SvgFile.MAX_ELEMENTS))
            .build();
    SVGDocument document =
        new SVGLoader().load(new ByteArrayInputStream(SvgFile.toBytes(root, file)), null, context);
    if (document == null) {
      throw new OutlineException(file + " is not valid SVG. Save it again as plain SVG.");
    }
    return document;
  }

  private static List<Polyline> trace(SVGDocument document, Path file, boolean cropped) {
    FloatSize size = document.size();
    double scale = Outlines.SIZE / Math.max(size.width, size.height);
    SvgShapes shapes = new SvgShapes(file);
    Rectangle2D page = new Rectangle2D.Double(0, 0, size.width * scale, size.height * scale);
    SvgTracer surface = new SvgTracer(shapes, page, AffineTransform.getScaleInstance(scale, scale));
    surface.outermost = true;
    surface.clip = cropped ? new Area(page) : null;
    try {
      document.renderWithPlatform(NullPlatformSupport.INSTANCE, surface, new ViewBox(size));
    } catch (IllegalArgumentException | IllegalStateException | NullPointerException e) {
      throw new OutlineException(
          file
              + " has a value or a link that cannot be drawn, such as a negative width. Save it"
              + " again as plain SVG.");
    }
    return shapes.visible();
  }

  @Override
  public void fillShape(Shape shape) {
    Shape placed = transform.createTransformedShape(shape);
    if (isInvisible()) {
      return;
    }

    if (!isInsideClip(placed)) {
      Area visible = new Area(placed);
      visible.intersect(clip);
      placed = visible;
    }
    // A fill of the whole page is a background, and gives no outline.
    if (!placed.contains(shrunk(page))) {
      Outlines.of(placed, Outlines.FLATNESS).stream()
          .filter(line -> !isStraight(line))
          .forEach(line -> shapes.add(line.closed()));
    }
    if (opacity == 1 && paint.getTransparency() == Paint.OPAQUE) {
      shapes.addFill(FilledArea.of(placed, Outlines.FLATNESS));
    }
  }

  private boolean isInvisible() {
    return opacity == 0 || paint instanceof Color colour && colour.getAlpha() == 0;
  }

  @Override
  public void drawShape(Shape shape) {
    Shape placed = transform.createTransformedShape(shape);
    if (isInvisible()) {
      return;
    }
    boolean whole = isInsideClip(placed);
    for (Polyline line : Outlines.of(placed, Outlines.FLATNESS)) {
      if (whole) {
        shapes.add(line);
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

  /** Slightly smaller, so that a shape on a clip's edge counts as inside it. Never empty. */
  private static Rectangle2D shrunk(Rectangle2D box) {
    double margin = Outlines.FLATNESS;
    return new Rectangle2D.Double(
        box.getX() + margin,
        box.getY() + margin,
        Math.max(1e-6, box.getWidth() - 2 * margin),
        Math.max(1e-6, box.getHeight() - 2 * margin));
  }

  private void keepInsideClip(Polyline line) {
    List<Vec> run = new ArrayList<>();
    for (Vec point : line.resampled(Math.max(2, line.length() / 100_000)).points()) {
      shapes.countPoints(1);
      if (clip.intersects(point.x() - 0.5, point.y() - 0.5, 1, 1)) {
        run.add(point);
      } else if (!run.isEmpty()) {
        shapes.add(new Polyline(run));
        run.clear();
      }
    }
    if (!run.isEmpty()) {
      shapes.add(new Polyline(run));
    }
  }

  @Override
  public void setPaint(Paint next) {
    paint = next;
  }

  @Override
  public void setPaint(Supplier<Paint> next) {
    try {
      paint = next.get();
    } catch (IllegalArgumentException badGradient) {
      paint = new Color(0, 0, 0, 128);
    }
  }

  @Override
  public float currentOpacity() {
    return opacity;
  }

  @Override
  public void applyOpacity(float more) {
    opacity *= more;
  }

  @Override
  public void applyClip(Shape shape) {
    if (outermost) {
      return;
    }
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
    SvgTracer child = new SvgTracer(shapes, page, transform);
    child.clip = clip;
    child.opacity = opacity;
    return child;
  }

  @Override
  public SafeState safeState() {
    AffineTransform savedTransform = transform();
    Area savedClip = clip;
    float savedOpacity = opacity;
    return () -> {
      setTransform(savedTransform);
      clip = savedClip;
      opacity = savedOpacity;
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
