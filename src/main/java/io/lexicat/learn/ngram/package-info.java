/** Smoothed n-gram models. */
package io.lexicat.learn.ngram;
