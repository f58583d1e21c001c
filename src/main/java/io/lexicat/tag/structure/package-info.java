/** What the tags of each formalism are made of, in terms that any tagging method can use. */
package io.lexicat.tag.structure;
