/** The {@code lexicat} command, and its commands that read documents. */
package io.lexicat.cli;
