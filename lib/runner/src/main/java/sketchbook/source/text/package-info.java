/** Lists and reads source files, and splits their text into tokens. */
@sketchbook.Internal
package sketchbook.source.text;
