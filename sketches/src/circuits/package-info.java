/** A circuit board that routes itself, after toadstorm's "Branching circuits experiment". */
package circuits;
