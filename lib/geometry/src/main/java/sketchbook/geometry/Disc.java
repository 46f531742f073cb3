package sketchbook.geometry;

/** A circle and all inside it. */
public record Disc(Vec centre, double radius) {}
