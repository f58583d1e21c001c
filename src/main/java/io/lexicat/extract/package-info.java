/** Statements: who did what to whom, read off a derivation and its predicate-argument links. */
package io.lexicat.extract;
