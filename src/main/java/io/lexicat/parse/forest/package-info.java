/** Packed forests: building, inside-outside, and the n best derivations. */
package io.lexicat.parse.forest;
