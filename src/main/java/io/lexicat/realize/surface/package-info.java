/** Finishes a sentence whose words are in order. */
package io.lexicat.realize.surface;
