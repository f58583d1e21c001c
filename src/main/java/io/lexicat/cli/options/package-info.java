/** The console, and the options that several commands share. */
package io.lexicat.cli.options;
