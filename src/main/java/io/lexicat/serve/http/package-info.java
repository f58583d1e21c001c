/** Requests, replies, and what keeps the server safe and within its limits. */
package io.lexicat.serve.http;
