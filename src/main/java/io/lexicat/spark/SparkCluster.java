package io.lexicat.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lexicat.learn.optimize.Cluster;
import io.lexicat.learn.optimize.Divisible;
import io.lexicat.learn.optimize.ShardSum;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;

/** Keeps each shard on an executor, and sends only the weights for each sum. */
record SparkCluster(JavaSparkContext spark) implements Cluster {
  /** Makes Kryo, which cannot write records, leave a value to Java's own serialization. */
  @DefaultSerializer(JavaSerializer.class)
  private record Parcel<T>(T value) implements Serializable {}

  @Override
  public Placed place(List<Divisible> shards) {
    List<Parcel<Broadcast<Parcel<Divisible>>>> sent =
        shards.stream().map(shard -> new Parcel<>(spark.broadcast(new Parcel<>(shard)))).toList();
    // A task carries the data of a parallelized list, so the list holds only references to it.
    JavaRDD<Divisible> placed =
        spark
            .parallelize(sent, sent.size())
            .map(reference -> reference.value().value().value())
            .persist(StorageLevel.MEMORY_ONLY());
    return weights -> {
      Broadcast<double[]> current = spark.broadcast(weights.clone());
      List<Parcel<ShardSum>> sums =
          placed.map(shard -> new Parcel<>(new ShardSum(shard, current.value()))).collect();
      current.destroy();
      return sums.stream().map(Parcel::value).toList();
    };
  }
}
