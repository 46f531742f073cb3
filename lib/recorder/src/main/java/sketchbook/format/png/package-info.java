/** PNG stills and sequences, from an encoder that compresses only what changed. */
@sketchbook.Internal
package sketchbook.format.png;
