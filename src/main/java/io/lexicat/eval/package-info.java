/** Scores of segmenters and taggers, and the tests of significance that all scores share. */
package io.lexicat.eval;
