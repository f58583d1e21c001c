/** The grammar: categories, rules, derivations and predicate-argument dependencies. */
package io.lexicat.ccg;
