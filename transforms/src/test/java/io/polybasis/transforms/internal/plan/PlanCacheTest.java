package io.polybasis.transforms.internal.plan;

import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.polybasis.transforms.internal.engine.BandedEngine;
import io.polybasis.transforms.internal.family.Monomials;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanCacheTest {
  private final PlanCache cache = new PlanCache(1_250_000);

  /** A plan of 16n bytes. */
  private Pipeline get(String name, int n) {
    Diagonal table = Diagonal.table(new double[n]);
    Stage stage = new BandedEngine(n, Band.SUM, 1, table, table, false);
    ScaledFamily from = new ScaledFamily(name, new Monomials(), GammaSequence.ONE);
    Pipeline kept = cache.find(from, ScaledFamily.CHEBYSHEV, n);
    if (kept != null) {
      return kept;
    }
    Pipeline planned = new Pipeline(n, List.of(stage), Pipeline.Shape.UPPER, 0, 1);
    cache.keep(from, ScaledFamily.CHEBYSHEV, planned);
    return planned;
  }

  @Test
  void theLeastRecentPlanMakesRoom() {
    Pipeline a = get("a", 25_000);
    Pipeline b = get("b", 25_000);
    assertSame(a, get("a", 25_000));
    get("c", 25_000);
    assertSame(a, get("a", 25_000));
    assertNotSame(b, get("b", 25_000));
  }

  @Test
  void aPlanTooLargeToKeepEvictsNothing() {
    Pipeline small = get("small", 10);
    assertNotSame(get("large", 100_000), get("large", 100_000));
    assertSame(small, get("small", 10));
  }
}
