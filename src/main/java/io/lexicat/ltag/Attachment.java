package io.lexicat.ltag;

/**
 * Where a word's tree joins the tree of its head.
 *
 * @param head the head word's position
 * @param node the node's place in {@link TreeNode#nodes()} of the head's tree
 * @param layer for an auxiliary tree, 0 if the treebank makes it a sister of the node's children,
 *     and otherwise which of the copies of the node, counted upwards, it hangs from
 */
public record Attachment(int head, int node, int layer) {
  /** The attachment of the word that heads the sentence. */
  public static final Attachment ROOT = new Attachment(-1, 0, 0);
}
