package dev.frond.spark;

import dev.frond.encoder.rules.Exclusions;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;

/** Lists a tree on the executors, a level at a time, so that no name passes through the driver. */
record Listing(Storage in, Exclusions exclusions) implements Serializable {
  private static final int FOLDERS_PER_TASK = 200;

  /** Returns everything but the folders that were entered. */
  JavaRDD<Item> items(JavaSparkContext spark) {
    JavaRDD<Item> items = spark.emptyRDD();
    JavaRDD<Name> folders = spark.parallelize(List.of(Name.ROOT), 1);
    while (true) {
      // On disk, since the heap is for pictures.
      JavaRDD<Item> level = folders.flatMap(this::list).persist(StorageLevel.DISK_ONLY());
      items = items.union(level.filter(item -> !isEntered(item)));
      JavaRDD<Name> below = level.filter(this::isEntered).map(Item::name);
      long count = below.count();
      if (count == 0) {
        return items;
      }
      folders = below.distinct(Tasks.count(count, FOLDERS_PER_TASK, spark));
    }
  }

  private boolean isEntered(Item item) {
    return item.type() == Item.Type.FOLDER && item.skip(exclusions).isEmpty();
  }

  private Iterator<Item> list(Name folder) {
    return Failures.recover(
        () -> in.list(folder),
        cause -> List.of(Item.unreadable(folder, Failures.words(cause))).iterator());
  }
}
