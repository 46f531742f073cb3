package sketchbook.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Rewrites what JSVG would read otherwise than a browser into what both read alike. */
final class SvgRepairs {
  private static final Set<String> DRAWN =
      Set.of(
          "a",
          "circle",
          "ellipse",
          "foreignObject",
          "g",
          "image",
          "line",
          "path",
          "polygon",
          "polyline",
          "rect",
          "svg",
          "switch",
          "text",
          "use");
  private static final Pattern SEE_THROUGH =
      Pattern.compile("(mask|filter|mix-blend-mode)\\s*:\\s*(?!\\s|none|normal)");

  private final Element spares;
  private int spareCount;

  /** The symbols and inner drawings that have no viewBox, by the link to each. */
  private final Map<String, Element> unscaled = new HashMap<>();

  /** Those whose content is now a spare, which views of every size share. */
  private final Set<Element> emptied = new HashSet<>();

  private final List<Element> uses = new ArrayList<>();

  private SvgRepairs(Element root) {
    spares = root.getOwnerDocument().createElement("defs");
  }

  static void apply(Element root) {
    SvgRepairs repairs = new SvgRepairs(root);
    repairs.repair(root);
    repairs.uses.forEach(repairs::resize);
    repairs.uses.forEach(repairs::moveBeforeTransforming);
    root.appendChild(repairs.spares);
  }

  private void repair(Element element) {
    SvgFile.children(element).forEach(this::repair);
    if (!applies(element)) {
      element.setAttribute("display", "none");
    }
    if (SEE_THROUGH
            .matcher(
                "mask:"
                    + orNone(element, "mask")
                    + ";filter:"
                    + orNone(element, "filter")
                    + ";"
                    + element.getAttribute("style"))
            .find()
        && !element.hasAttribute("opacity")) {
      // Its outline counts, but it may not cover what is under it.
      element.setAttribute("opacity", "0.5");
    }
    if (element.hasAttribute("transform")) {
      element.setAttribute(
          "transform",
          element.getAttribute("transform").replaceAll("\\s+", " ").replace(" (", "(").strip());
    }
    switch (SvgFile.localName(element)) {
      case "symbol", "svg" -> open(element);
      case "text", "tspan" ->
          SvgFile.children(element).stream()
              .filter(child -> SvgFile.localName(child).equals("a"))
              .forEach(link -> rename(link, "tspan"));

      case "pattern" -> veil(element);
      case "clipPath" -> SvgFile.children(element).forEach(child -> clipWith(child, element));
      case "switch" -> choose(element);
      case "use" -> uses.add(element);
      default -> {}
    }
  }

  private static String orNone(Element element, String name) {
    return element.hasAttribute(name) ? element.getAttribute(name) : "none";
  }

  /** No extension is known, and the language is English on every machine. */
  private static boolean applies(Element element) {
    return !element.hasAttribute("requiredExtensions")
        && (!element.hasAttribute("systemLanguage")
            || Stream.of(element.getAttribute("systemLanguage").split(","))
                .anyMatch(language -> language.strip().matches("(?i)en(-.*)?")));
  }

  private static void choose(Element choice) {
    boolean chosen = false;
    for (Element child : SvgFile.children(choice)) {
      if (DRAWN.contains(SvgFile.localName(child))) {
        if (chosen) {
          hide(child);
        }
        chosen |= applies(child);
      }
    }
    rename(choice, "g");
  }

  private static void rename(Element element, String tag) {
    element.getOwnerDocument().renameNode(element, null, tag);
  }

  /** What a pattern fills has an outline, but need not cover anything. */
  private static void veil(Element pattern) {
    rename(pattern, "solidColor");
    pattern.setAttribute("solid-color", "gray");
    pattern.setAttribute("solid-opacity", "0.5");
    Element content = pattern.getOwnerDocument().createElement("defs");
    SvgFile.children(pattern).forEach(content::appendChild);
    pattern.getParentNode().insertBefore(content, pattern);
  }

  /** JSVG does not read a clip's transform, but does read those of its shapes. */
  private static void clipWith(Element shape, Element clip) {
    if (clip.hasAttribute("transform")
        && !clip.getAttribute("clipPathUnits").equals("objectBoundingBox")) {
      shape.setAttribute(
          "transform",
          (clip.getAttribute("transform") + " " + shape.getAttribute("transform")).strip());
    }
  }

  /** It stays in the file, since others may refer to it. */
  private static void hide(Element element) {
    Element hidden = element.getOwnerDocument().createElement("defs");
    element.getParentNode().replaceChild(hidden, element);
    hidden.appendChild(element);
  }

  /** JSVG clips a symbol in the wrong place, and an inner drawing in the right one. */
  private void open(Element view) {
    if (SvgFile.localName(view).equals("symbol")) {
      hide(view);
      rename(view, "svg");
    }
    if (view.hasAttribute("id")
        && !view.hasAttribute("viewBox")
        && view.getParentNode() instanceof Element) {
      unscaled.put("#" + view.getAttribute("id"), view);
    }
  }

  /**
   * A use's size scales only what has a viewBox, but JSVG scales all. It gets a view of that size.
   */
  private void resize(Element use) {
    Element view = unscaled.get(SvgFile.link(use));
    if (view == null || !use.hasAttribute("width") && !use.hasAttribute("height")) {
      return;
    }
    if (emptied.add(view)) {
      Element content = view.getOwnerDocument().createElement("g");
      SvgFile.children(view).forEach(content::appendChild);
      view.setTextContent("");
      Element link = view.getOwnerDocument().createElement("use");
      linkToSpare(link, content);
      view.appendChild(link);
    }
    Element sized = (Element) view.cloneNode(true);
    handOver(use, sized, "width", "height");
    linkToSpare(use, sized);
  }

  private static void handOver(Element from, Element to, String... attributes) {
    for (String name : attributes) {
      if (from.hasAttribute(name)) {
        to.setAttribute(name, from.getAttribute(name));
        from.removeAttribute(name);
      }
    }
  }

  private void linkToSpare(Element use, Element spare) {
    spare.setAttribute("id", "sketchbook-spare-" + spareCount++);
    use.setAttribute("href", "#" + spare.getAttribute("id"));
    spares.appendChild(spare);
  }

  /** JSVG applies a use's transform first and its x and y second, so each gets a use of its own. */
  private void moveBeforeTransforming(Element use) {
    if ((use.hasAttribute("x") || use.hasAttribute("y"))
        && (use.hasAttribute("transform")
            || use.hasAttribute("class")
            || use.getAttribute("style").contains("transform"))) {
      Element move = use.getOwnerDocument().createElement("use");
      handOver(use, move, "x", "y", "width", "height", "href", "xlink:href", "clip-path");
      linkToSpare(use, move);
    }
  }
}
