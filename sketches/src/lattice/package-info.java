/** Ivy on a trellis, after the second half of Maissan's "Simulating Vines". */
package lattice;
