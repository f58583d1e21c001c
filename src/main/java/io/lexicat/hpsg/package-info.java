/** The lexicons of DELPH-IN grammars: entries, their types, and the lexemes of inflected words. */
package io.lexicat.hpsg;
