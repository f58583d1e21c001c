/** Writes analyses in the text formats that {@code --to} names. */
package io.lexicat.format.sentence;
