/** Model files: their header, their contents and where they are found. */
package io.lexicat.learn.store;
