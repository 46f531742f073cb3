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

/** Rewrites the SVG features that the JSVG library renders differently from a browser. */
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

  private final Element addedDefs;
  private int addedCount;

  /** Each {@code <symbol>} and nested {@code <svg>} that has no viewBox, by its "#id". */
  private final Map<String, Element> unscaled = new HashMap<>();

  /** Those whose content has moved to {@link #addedDefs}, so that resized copies can share it. */
  private final Set<Element> contentMoved = new HashSet<>();

  private final List<Element> uses = new ArrayList<>();

  private SvgRepairs(Element root) {
    addedDefs = root.getOwnerDocument().createElement("defs");
  }

  static void apply(Element root) {
    SvgRepairs repairs = new SvgRepairs(root);
    repairs.repair(root);
    repairs.uses.forEach(repairs::resize);
    repairs.uses.forEach(repairs::moveBeforeTransforming);
    root.appendChild(repairs.addedDefs);
  }

  private void repair(Element element) {
    SvgFile.children(element).forEach(this::repair);
    if (!meetsConditions(element)) {
      element.setAttribute("display", "none");
    }
    String effects =
        "mask:" + orNone(element, "mask") + ";filter:" + orNone(element, "filter") + ";";
    if (SEE_THROUGH.matcher(effects + element.getAttribute("style")).find()
        && !element.hasAttribute("opacity")) {
      // Make it translucent: its outline is kept, but it must not hide what is under it.
      element.setAttribute("opacity", "0.5");
    }
    if (element.hasAttribute("transform")) {
      element.setAttribute(
          "transform",
          element.getAttribute("transform").replaceAll("\\s+", " ").replace(" (", "(").strip());
    }
    switch (SvgFile.localName(element)) {
      case "symbol", "svg" -> repairViewport(element);
      case "text", "tspan" ->
          SvgFile.children(element).stream()
              .filter(child -> SvgFile.localName(child).equals("a"))
              .forEach(link -> rename(link, "tspan"));

      case "pattern" -> replacePattern(element);
      case "clipPath" ->
          SvgFile.children(element).forEach(child -> copyClipTransform(child, element));
      case "switch" -> resolveSwitch(element);
      case "use" -> uses.add(element);
      default -> {}
    }
  }

  private static String orNone(Element element, String name) {
    return element.hasAttribute(name) ? element.getAttribute(name) : "none";
  }

  /** SVG's conditional attributes, with no extensions and with English on every machine. */
  private static boolean meetsConditions(Element element) {
    return !element.hasAttribute("requiredExtensions")
        && (!element.hasAttribute("systemLanguage")
            || Stream.of(element.getAttribute("systemLanguage").split(","))
                .anyMatch(language -> language.strip().matches("(?i)en(-.*)?")));
  }

  private static void resolveSwitch(Element switchElement) {
    boolean chosen = false;
    for (Element child : SvgFile.children(switchElement)) {
      if (DRAWN.contains(SvgFile.localName(child))) {
        if (chosen) {
          moveIntoDefs(child);
        }
        chosen |= meetsConditions(child);
      }
    }
    rename(switchElement, "g");
  }

  private static void rename(Element element, String tag) {
    element.getOwnerDocument().renameNode(element, null, tag);
  }

  /** A pattern becomes a translucent colour, so its shapes keep outlines and hide nothing. */
  private static void replacePattern(Element pattern) {
    rename(pattern, "solidColor");
    pattern.setAttribute("solid-color", "gray");
    pattern.setAttribute("solid-opacity", "0.5");
    pattern.getParentNode().insertBefore(moveChildrenToNew(pattern, "defs"), pattern);
  }

  private static Element moveChildrenToNew(Element parent, String tag) {
    Element holder = parent.getOwnerDocument().createElement(tag);
    SvgFile.children(parent).forEach(holder::appendChild);
    return holder;
  }

  /** JSVG does not read a clip's transform, but does read those of its shapes. */
  private static void copyClipTransform(Element shape, Element clip) {
    if (clip.hasAttribute("transform")
        && !clip.getAttribute("clipPathUnits").equals("objectBoundingBox")) {
      shape.setAttribute(
          "transform",
          (clip.getAttribute("transform") + " " + shape.getAttribute("transform")).strip());
    }
  }

  /** Hides an element but keeps it in the file, since others may refer to it. */
  private static void moveIntoDefs(Element element) {
    Element hidden = element.getOwnerDocument().createElement("defs");
    element.getParentNode().replaceChild(hidden, element);
    hidden.appendChild(element);
  }

  /** JSVG clips a {@code <symbol>} in the wrong place, so it becomes a nested {@code <svg>}. */
  private void repairViewport(Element view) {
    if (SvgFile.localName(view).equals("symbol")) {
      moveIntoDefs(view);
      rename(view, "svg");
    }
    if (view.hasAttribute("id")
        && !view.hasAttribute("viewBox")
        && view.getParentNode() instanceof Element) {
      unscaled.put("#" + view.getAttribute("id"), view);
    }
  }

  /**
   * The size of a {@code <use>} should scale only a target with a viewBox, but JSVG scales any. So
   * link it to a copy of the target that has that size.
   */
  private void resize(Element use) {
    Element view = unscaled.get(SvgFile.link(use));
    if (view == null || !use.hasAttribute("width") && !use.hasAttribute("height")) {
      return;
    }
    if (contentMoved.add(view)) {
      Element content = moveChildrenToNew(view, "g");
      view.setTextContent("");
      Element link = view.getOwnerDocument().createElement("use");
      linkToNewDef(link, content);
      view.appendChild(link);
    }
    Element sized = (Element) view.cloneNode(true);
    moveAttributes(use, sized, "width", "height");
    linkToNewDef(use, sized);
  }

  private static void moveAttributes(Element from, Element to, String... attributes) {
    for (String name : attributes) {
      if (from.hasAttribute(name)) {
        to.setAttribute(name, from.getAttribute(name));
        from.removeAttribute(name);
      }
    }
  }

  private void linkToNewDef(Element use, Element target) {
    target.setAttribute("id", "sketchbook-spare-" + addedCount++);
    use.setAttribute("href", "#" + target.getAttribute("id"));
    addedDefs.appendChild(target);
  }

  /** JSVG applies a use's transform first and its x and y second, so each gets a use of its own. */
  private void moveBeforeTransforming(Element use) {
    if ((use.hasAttribute("x") || use.hasAttribute("y"))
        && (use.hasAttribute("transform")
            || use.hasAttribute("class")
            || use.getAttribute("style").contains("transform"))) {
      Element move = use.getOwnerDocument().createElement("use");
      moveAttributes(use, move, "x", "y", "width", "height", "href", "xlink:href", "clip-path");
      linkToNewDef(use, move);
    }
  }
}
