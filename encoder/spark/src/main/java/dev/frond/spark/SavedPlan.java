package dev.frond.spark;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;

/**
 * Keeps a run's plan in OUT: made again after an executor's loss, it would see that run's outputs.
 * Spark's checkpoints would do, but they open clients of the file system and never close them.
 */
record SavedPlan(Storage out) implements Serializable {
  /** Saves the plan now, and returns it as read from there. */
  JavaRDD<Step> of(JavaRDD<Step> plan, JavaSparkContext spark) {
    List<Name> parts = plan.mapPartitionsWithIndex(this::save, false).collect();
    return spark
        .parallelize(parts, parts.size())
        .flatMap(this::load)
        .persist(StorageLevel.DISK_ONLY());
  }

  private Iterator<Name> save(int task, Iterator<Step> steps) throws IOException {
    List<Step> all = new ArrayList<>();
    steps.forEachRemaining(all::add);
    Name part = Storage.WORK.child("plan-" + task);
    out.write(
        part,
        false,
        stream -> {
          ObjectOutputStream objects = new ObjectOutputStream(new BufferedOutputStream(stream));
          objects.writeObject(all.toArray(Step[]::new));
          objects.flush();
        });
    return List.of(part).iterator();
  }

  private Iterator<Step> load(Name part) throws IOException, ClassNotFoundException {
    try (ObjectInputStream objects =
        new ObjectInputStream(new ByteArrayInputStream(out.read(part)))) {
      objects.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter("dev.frond.**;java.base/*;!*"));
      return List.of((Step[]) objects.readObject()).iterator();
    }
  }
}
