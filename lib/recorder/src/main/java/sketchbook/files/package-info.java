/** What a run of a sketch may write, and where each of its files really goes. */
@sketchbook.Internal
package sketchbook.files;
