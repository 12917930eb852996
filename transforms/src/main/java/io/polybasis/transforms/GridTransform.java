package io.polybasis.transforms;

import io.polybasis.transforms.internal.evaluate.NodalPlanner;
import io.polybasis.transforms.internal.evaluate.Use;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import java.lang.ref.SoftReference;

/** One direction of a {@link GridPlan}, or its transpose. A short one is planned on first use. */
final class GridTransform extends LinearTransform {
  private final NodalPlanner planner;
  private final boolean analyses;
  private final boolean transposed;

  // Racing threads may each plan one; the copies are equal, so any may be kept.
  private volatile Pipeline alone;
  private volatile SoftReference<Pipeline> forBatches = new SoftReference<>(null);

  GridTransform(NodalPlanner planner, boolean analyses, boolean transposed) {
    super(
        analyses == transposed ? planner.terms() : planner.points(),
        analyses == transposed ? planner.points() : planner.terms());
    this.planner = planner;
    this.analyses = analyses;
    this.transposed = transposed;
    alone = planner.isShort(Use.ALONE) ? null : plan(Use.ALONE);
  }

  private Pipeline plan(Use use) {
    return analyses ? planner.analysis(transposed, use) : planner.synthesis(transposed, use);
  }

  @Override
  Pipeline pipeline() {
    Pipeline kept = alone;
    if (kept == null) {
      kept = plan(Use.ALONE);
      alone = kept;
    }
    return kept;
  }

  @Override
  Pipeline pipeline(int vectors) {
    if (vectors < Stage.MIN_GROUPED || !planner.differsInBatches()) {
      return pipeline();
    }
    Pipeline kept = forBatches.get();
    if (kept == null) {
      kept = plan(Use.IN_BATCHES);
      forBatches = new SoftReference<>(kept);
    }
    return kept;
  }

  @Override
  LinearTransform planTranspose() {
    return new GridTransform(planner, analyses, !transposed);
  }
}
