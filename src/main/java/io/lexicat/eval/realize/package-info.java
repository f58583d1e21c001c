/** Scores of the hypertagger and the realizer. */
package io.lexicat.eval.realize;
