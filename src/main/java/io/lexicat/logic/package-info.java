/** Logical forms, and their composition along a derivation. */
package io.lexicat.logic;
