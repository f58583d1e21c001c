/**
 * The CCG chart parser of Clark and Curran (2004). {@link io.lexicat.parse.Parser} is the way in.
 *
 * <p>A sentence takes three passes. The {@code Chart} finds which categories span which words, with
 * more supertags until one spans them all. The {@code Backpointers} keeps the steps that lead to a
 * likely root. The {@code Lexicalizer} splits those by head word into a scored {@code Forest}.
 */
package io.lexicat.parse;
