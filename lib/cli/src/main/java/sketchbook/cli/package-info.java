/** The commands. {@link sketchbook.cli.Sketchbook} is the way in, for ./sketch and for an IDE. */
package sketchbook.cli;
