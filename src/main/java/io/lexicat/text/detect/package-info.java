/** Tells which language a text is in. */
package io.lexicat.text.detect;
