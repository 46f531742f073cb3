package circuits;

/** How a board is routed. A step is one spacing long, and chances are for each step. */
record Rules(
    double spacing,
    int chips,
    int lanes,
    double turn,
    double fork,
    double fan,
    int lookAhead,
    int tries,
    boolean pack) {
  /** The least that a trace runs straight after a bend, so that none makes a staircase. */
  double shortestRun() {
    return 3 * spacing;
  }
}
