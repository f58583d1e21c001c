/**
 * Prints the meaning as Discourse Representation Structures and as formulas of first-order logic.
 */
package io.lexicat.drs;
