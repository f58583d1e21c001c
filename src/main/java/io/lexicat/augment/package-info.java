/** Training trees for constructions that treebanks lack, made of a treebank's own clauses. */
package io.lexicat.augment;
