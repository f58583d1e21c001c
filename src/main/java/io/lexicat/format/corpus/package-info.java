/** Reads gold data: treebanks, columns of tags, DELPH-IN profiles and lexicons. */
package io.lexicat.format.corpus;
