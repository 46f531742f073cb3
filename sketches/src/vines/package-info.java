/** A vine as a botanical print, after Maissan's "Simulating Vines". */
package vines;
