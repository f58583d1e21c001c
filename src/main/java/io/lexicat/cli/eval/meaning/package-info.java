/** The commands that score statements and references. */
package io.lexicat.cli.eval.meaning;
