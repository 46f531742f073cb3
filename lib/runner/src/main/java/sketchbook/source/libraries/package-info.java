/** Finds a sketch's libraries as Processing does, and loads them. */
@sketchbook.Internal
package sketchbook.source.libraries;
