/**
 * What every package needs: names, numbers and text as people write them, atomic writes, the cache
 * folder and threads.
 */
@sketchbook.Internal
package sketchbook.support;
