/** Universal Dependencies: a valid tree from a network's scores, and its enhanced edges. */
package io.lexicat.ud;
