/** Turns Penn-style trees into CCGbank-style derivations. */
package io.lexicat.convert;
