/** Statements: a sentence's meaning as rows of who did what to whom. */
package io.lexicat.extract;
