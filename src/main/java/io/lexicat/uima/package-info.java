/**
 * Lexicat's UIMA components. Each is a thin adapter around one engine, fills in only what the CAS
 * lacks, and changes nothing that is there. Use one instance on one thread at a time; instances
 * share their models.
 */
package io.lexicat.uima;
