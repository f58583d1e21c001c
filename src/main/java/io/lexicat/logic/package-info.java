/** Logical forms, and what their features say of a sentence. */
package io.lexicat.logic;
