/** Reads a derivation's clauses: their auxiliaries, subjects, agents, negators and phrases. */
package io.lexicat.meaning.syntax;
