/**
 * A sound card for Minim that the clock drives. It is loaded beside Minim, for each sketch that
 * uses that.
 */
@sketchbook.Internal
package sketchbook.standins.minim;
