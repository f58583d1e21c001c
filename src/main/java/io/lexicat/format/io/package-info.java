/** Files as text: encodings, compression, folders, lines and fields. */
package io.lexicat.format.io;
