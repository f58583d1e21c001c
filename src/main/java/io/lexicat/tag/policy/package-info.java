/** Ambiguity policies: which of a tagger's tags to pass on where it cannot choose one. */
package io.lexicat.tag.policy;
