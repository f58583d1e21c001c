/** The routes of {@code lexicat serve}. */
package io.lexicat.serve;
