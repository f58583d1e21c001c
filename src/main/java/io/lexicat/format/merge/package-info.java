/** Merges the statements of a corpus, on disk, and writes them as tables and as a graph. */
package io.lexicat.format.merge;
