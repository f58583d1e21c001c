/** Transformation-based tagging, and the unigram baseline that it starts from. */
package io.lexicat.tag.tbl;
