/** Finds the files that a user named, their formats, and the documents in them. */
package io.lexicat.batch.input;
