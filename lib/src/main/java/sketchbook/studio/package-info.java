/**
 * The window: a preview, a panel and a timeline. The sketch runs on a thread of its own, and all
 * else on Swing's. Only {@code Board} and {@code TextBox} know the widget toolkit.
 */
@sketchbook.Internal
package sketchbook.studio;
