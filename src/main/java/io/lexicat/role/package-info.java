/** What treebanks say beyond a derivation: function tags and understood subjects. */
package io.lexicat.role;
