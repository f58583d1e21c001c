/** What a document's phrases refer to: chains of mentions, abbreviations and quotations. */
package io.lexicat.reference;
