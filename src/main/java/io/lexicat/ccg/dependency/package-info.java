/** The predicate-argument dependencies of a derivation, long-range ones included. */
package io.lexicat.ccg.dependency;
