package io.lexicat.learn.optimize;

import java.util.List;

/** Other machines that sum a gradient (Clark and Curran 2004, section 3.3). */
@FunctionalInterface
public interface Cluster {
  /** Sends each shard to a machine, where it stays. */
  Placed place(List<Divisible> shards);

  /** Shards on their machines. */
  @FunctionalInterface
  interface Placed {
    /** Each shard's sum at these weights, in the order of the shards. */
    List<ShardSum> sums(double[] weights);
  }
}
