package circuits;

import sketchbook.geometry.Vec;

/**
 * A ring of metal at a trace's end.
 *
 * @param start when it appears
 * @param settled when the trace beneath it is whole
 */
record Pad(Vec centre, double radius, double tone, double start, double settled) {}
