/** The path from words to tags and parses, for each kind of model. */
package io.lexicat.analysis;
