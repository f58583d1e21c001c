/** Reads the documents that {@code --from} names. */
package io.lexicat.format.document;
