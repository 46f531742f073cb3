/** Koch curves as frost, after cesarvr's fractal-gl. */
package koch;
