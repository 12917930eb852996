package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;

import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.Bidiagonal;
import io.polybasis.transforms.internal.math.LinearRatios;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** Steps between Laguerre bases, which are purely Toeplitz (DLMF 18.18.18). */
final class LaguerreSteps {
  private LaguerreSteps() {}

  static List<Step> across(DD gap, Order order) {
    List<DD> gaps = Gaps.split(gap);
    if (order.transposed()) {
      Collections.reverse(gaps);
    }
    return gaps.stream().map(LaguerreSteps::step).toList();
  }

  private static Step step(DD gap) {
    Step step =
        Step.of(
            ONE,
            Gaps.raisesByOne(gap)
                ? new Core.Banded(Band.DIFFERENCE, 1)
                : Core.binomial(1, gap, ONE),
            ONE);
    return gap.abs().isOne()
        ? step.equalTo(new Bidiagonal(1, LinearRatios.of(1), LinearRatios.of(-1), gap.isOne()))
        : step;
  }
}
