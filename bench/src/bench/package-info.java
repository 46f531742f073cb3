/**
 * The benchmark. The parts that must reach into the library live in its packages, beside this one.
 */
package bench;
