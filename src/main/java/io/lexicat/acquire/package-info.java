/** Deep lexical acquisition: from a supertagger's output to the entries that a lexicon lacks. */
package io.lexicat.acquire;
