/** The writers of statements. */
package io.lexicat.format.statement;
