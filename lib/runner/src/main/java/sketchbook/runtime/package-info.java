/**
 * The superclass that a sketch gets on a stage, and the methods that its calls for the time, random
 * numbers and files are redirected to.
 */
@sketchbook.Internal
package sketchbook.runtime;
