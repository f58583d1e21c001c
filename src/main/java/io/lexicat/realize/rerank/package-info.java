/** Chooses among the best sentences for a form by what only a whole sentence shows. */
package io.lexicat.realize.rerank;
