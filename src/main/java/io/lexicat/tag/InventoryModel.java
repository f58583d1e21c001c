package io.lexicat.tag;

import io.lexicat.learn.store.ModelOutput;
import java.util.List;

/** A supertagger that needs nothing but the words. */
public abstract class InventoryModel implements TaggerModel {
  private final TagInventory inventory;

  protected InventoryModel(TagInventory inventory) {
    this.inventory = inventory;
  }

  @Override
  public final String formalism() {
    return inventory.formalism();
  }

  @Override
  public final String language() {
    return inventory.language();
  }

  @Override
  public final List<String> tagSet() {
    return inventory.tags();
  }

  @Override
  public final boolean needsPos() {
    return false;
  }

  /** Writes the method's name and the inventory. */
  protected final void writeStart(String method, ModelOutput out) {
    out.writeString(method);
    inventory.write(out);
  }
}
