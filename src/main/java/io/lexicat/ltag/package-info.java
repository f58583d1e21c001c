/** Lexicalized tree-adjoining grammar: elementary trees, and what can be read from them. */
package io.lexicat.ltag;
