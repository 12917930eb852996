package io.polybasis.bench.suite;

import io.polybasis.bench.jmh.ConversionBenchmark;
import io.polybasis.bench.jmh.OperatorBenchmark;
import io.polybasis.bench.jmh.TextbookBenchmark;
import io.polybasis.bench.timing.Job;
import io.polybasis.transforms.Algorithm;

/** The jobs that several suites time. */
final class Jobs {
  static final String APPLY = "apply";
  static final String PLAN_AND_APPLY = "planAndApply";

  private Jobs() {}

  /** Chebyshev → Legendre. */
  static Job conversion(Algorithm engine, String method, int n) {
    return Job.of(ConversionBenchmark.class, method, n).with("algorithm", engine);
  }

  static Job textbook(String method, int n) {
    return Job.of(TextbookBenchmark.class, method, n);
  }

  static Job operator(Algorithm engine, int n) {
    return Job.of(OperatorBenchmark.class, APPLY, n).with("algorithm", engine);
  }
}
