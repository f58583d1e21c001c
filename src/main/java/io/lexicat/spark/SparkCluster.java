package io.lexicat.spark;

import io.lexicat.learn.Cluster;
import io.lexicat.learn.Divisible;
import io.lexicat.learn.ShardSum;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;

/** Keeps each shard on an executor, and sends only the weights for each sum. */
record SparkCluster(JavaSparkContext spark) implements Cluster {
  @Override
  public Placed place(List<Divisible> shards) {
    List<Broadcast<Divisible>> sent = shards.stream().map(spark::broadcast).toList();
    // A task carries the data of a parallelized list, so the list holds only references to it.
    JavaRDD<Divisible> placed =
        spark
            .parallelize(sent, sent.size())
            .map(Broadcast::value)
            .persist(StorageLevel.MEMORY_ONLY());
    return weights -> {
      Broadcast<double[]> current = spark.broadcast(weights.clone());
      List<ShardSum> sums = placed.map(shard -> new ShardSum(shard, current.value())).collect();
      current.destroy();
      return sums;
    };
  }
}
