/** The {@code lexicat eval} commands. */
package io.lexicat.cli.eval;
