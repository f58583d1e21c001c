/** The words and categories that a node may have, by its features. */
package io.lexicat.realize.words;
