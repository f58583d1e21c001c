/** The meaning of a sentence: events, their participants, and a tree of scopes. */
package io.lexicat.meaning;
