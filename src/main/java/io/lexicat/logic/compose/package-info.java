/** Composes logical forms along derivations. */
package io.lexicat.logic.compose;
