/** Sentences, tokens, spelling and morphology. */
package io.lexicat.text;
