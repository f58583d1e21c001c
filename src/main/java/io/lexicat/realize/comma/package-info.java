/** Where the commas go, once the words are in order. */
package io.lexicat.realize.comma;
