/** Names, numbers, colours and files as people write them, and the words for what went wrong. */
@sketchbook.Internal
package sketchbook.text;
