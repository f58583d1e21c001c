/** The {@code lexicat train} commands. */
package io.lexicat.cli.train;
