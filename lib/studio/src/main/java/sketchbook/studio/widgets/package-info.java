/** The studio's controls and their look. Only this package knows Skatolo. */
@sketchbook.Internal
package sketchbook.studio.widgets;
