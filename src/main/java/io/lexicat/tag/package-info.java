/** What every tagger promises. Each kind of tagger is a sub-package. */
package io.lexicat.tag;
