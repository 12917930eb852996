package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.run.Pipeline;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Recently used conversions, up to a total size in bytes. Safe to share between threads. */
final class PlanCache {
  /** What a plan's small objects add to its tables, generously, for each stage. */
  private static final long OVERHEAD = 4096;

  private static final long MIN_REGION = 1 << 20;

  /** At least the size of G1's regions. An array of half a region or more takes whole ones. */
  private static final long REGION = Math.max(MIN_REGION, Runtime.getRuntime().maxMemory() / 1024);

  /** The most long arrays that a stage holds. */
  private static final int ARRAYS = 4;

  /** Its methods are written out, since a new JVM takes 20 ms to generate them. */
  private record Key(ScaledFamily from, ScaledFamily to, int size) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && size == key.size
          && from.equals(key.from)
          && to.equals(key.to);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * from.hashCode() + to.hashCode()) + size;
    }
  }

  private final long capacity;
  private final Map<Key, Pipeline> recent = new LinkedHashMap<>(16, 0.75f, true);
  private long held;

  PlanCache(long capacity) {
    this.capacity = capacity;
  }

  /** The plan that was kept, or null. The caller then plans, which holds up no other thread. */
  synchronized Pipeline find(ScaledFamily from, ScaledFamily to, int size) {
    return recent.get(new Key(from, to, size));
  }

  synchronized void keep(ScaledFamily from, ScaledFamily to, Pipeline pipeline) {
    Key key = new Key(from, to, pipeline.size());
    long cost = cost(key, pipeline);
    if (cost <= capacity && recent.putIfAbsent(key, pipeline) == null) {
      held += cost;
      for (Iterator<Map.Entry<Key, Pipeline>> eldest = recent.entrySet().iterator();
          held > capacity;
          eldest.remove()) {
        Map.Entry<Key, Pipeline> entry = eldest.next();
        held -= cost(entry.getKey(), entry.getValue());
      }
    }
  }

  /** An upper bound on the heap that a plan takes. Headers and indices add up to a quarter. */
  private static long cost(Key key, Pipeline pipeline) {
    long bytes = pipeline.bytes() + key.from.family().bytes() + key.to.family().bytes();
    int stages = pipeline.stages().size() + 1;
    long unusedRegions = bytes < MIN_REGION / 2 ? 0 : Math.min(bytes, REGION * ARRAYS * stages);
    return bytes + bytes / 4 + unusedRegions + OVERHEAD * stages;
  }
}
