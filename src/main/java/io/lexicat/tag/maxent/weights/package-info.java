/** The tagger's features and weights, as trained and as packed for speed. */
package io.lexicat.tag.maxent.weights;
