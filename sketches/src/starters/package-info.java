/** Small sketches to start from, one file each: {@code sketch new NAME --from vines} copies one. */
package starters;
