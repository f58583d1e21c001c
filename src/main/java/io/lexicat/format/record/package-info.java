/** Reads files that hold many documents: JSON Lines, JSON arrays and tables. */
package io.lexicat.format.record;
