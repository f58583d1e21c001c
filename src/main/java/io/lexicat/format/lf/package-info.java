/** Reads what the realizer takes: logical forms and ARPA language models. */
package io.lexicat.format.lf;
