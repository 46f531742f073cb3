/** The table of settings, parameters, and the recipe: the JSON that makes a picture again. */
@sketchbook.Internal
package sketchbook.recipe;
