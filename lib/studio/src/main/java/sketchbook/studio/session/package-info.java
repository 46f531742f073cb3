/** What the studio shows, and all that the user can do to it. It lives on the Swing thread. */
@sketchbook.Internal
package sketchbook.studio.session;
