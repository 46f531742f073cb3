/** Parameters, and the recipe: the JSON that says how to make a picture again. */
@sketchbook.Internal
package sketchbook.recipe;
