/**
 * What every package may use: the exception, limits, settings, progress, and files that appear
 * whole.
 */
package io.lexicat.base;
