package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.run.Pipeline;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Recently used pipelines, up to a total size in bytes. Safe to share between threads. */
public final class PlanCache {
  /** What a plan's small objects add to its tables, generously, for each stage. */
  private static final long OVERHEAD = 4096;

  private final long capacity;
  private final Map<Object, Pipeline> recent = new LinkedHashMap<>(16, 0.75f, true);
  private long held;

  public PlanCache(long capacity) {
    this.capacity = capacity;
  }

  /** Planning happens outside the lock, so a slow plan holds up no other thread. */
  public Pipeline get(Object key, Supplier<Pipeline> planner) {
    Pipeline pipeline = find(key);
    if (pipeline == null) {
      pipeline = planner.get();
      keep(key, pipeline);
    }
    return pipeline;
  }

  private synchronized Pipeline find(Object key) {
    return recent.get(key);
  }

  private synchronized void keep(Object key, Pipeline pipeline) {
    if (cost(pipeline) <= capacity && recent.putIfAbsent(key, pipeline) == null) {
      held += cost(pipeline);
      for (Iterator<Pipeline> eldest = recent.values().iterator();
          held > capacity;
          eldest.remove()) {
        held -= cost(eldest.next());
      }
    }
  }

  private static long cost(Pipeline pipeline) {
    return pipeline.bytes() + OVERHEAD * (pipeline.stages().size() + 1);
  }
}
