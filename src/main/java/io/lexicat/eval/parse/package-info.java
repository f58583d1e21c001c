/** Scores of the converter and the parser. */
package io.lexicat.eval.parse;
