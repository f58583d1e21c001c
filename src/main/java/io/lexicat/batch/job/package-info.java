/** What the commands do to each document of a run. */
package io.lexicat.batch.job;
