package io.polybasis.hankel.internal.sample;

import io.polybasis.hankel.internal.linalg.OrderStatistics;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;

/**
 * Every value of a symbol that is in memory, as the means over its stretches. A term changes by a
 * few per cent across a stretch where it matters, so the means hold nearly all that the values
 * tell.
 */
public final class WholeSymbol {
  /** A shorter stretch has too few values to show which of them is bad. */
  private static final int MIN_JUDGED = 8;

  /** The values that set a stretch's centre and spread. More take longer to sort. */
  private static final int MAX_JUDGES = 63;

  private final double[] symbol;
  private final double unit;
  private final List<Stretch> stretches;

  public WholeSymbol(double[] symbol) {
    this.symbol = symbol;
    unit = AntiDiagonalSamples.unitFor(symbol);
    stretches =
        Stretch.covering(symbol.length / 2 + 1).stream()
            .filter(stretch -> stretch.firstSum() < symbol.length)
            .toList();
  }

  public AntiDiagonalSamples means() {
    return samples(stretches.stream().map(this::values).toList());
  }

  /** The means after each value that strays from the model, unlike its neighbours, is replaced. */
  public AntiDiagonalSamples meansWithoutBadValues(TermsAndCorners model) {
    return samples(stretches.stream().map(stretch -> mended(stretch, model)).toList());
  }

  private double[] values(Stretch stretch) {
    int first = (int) stretch.firstSum();
    double[] values = new double[(int) stretch.count()];
    Arrays.setAll(values, k -> symbol[first + 2 * k] / unit);
    return values;
  }

  private double[] mended(Stretch stretch, TermsAndCorners model) {
    double[] values = values(stretch);
    int count = values.length;
    if (count < MIN_JUDGED) {
      return values;
    }
    double[] expected = new double[2 * count - 1];
    model.antiDiagonals(stretch.firstSum(), expected);
    double[] residuals = new double[count];
    Arrays.setAll(residuals, k -> values[k] - expected[2 * k] / unit);
    // Among counts or rounded values that are mostly equal, the others are no outliers.
    if (OrderStatistics.spread(judges(values)) == 0) {
      return values;
    }
    double[] judges = judges(residuals);
    double centre = OrderStatistics.median(judges);
    double limit = OrderStatistics.outlierRatio(judges.length / 2) * OrderStatistics.spread(judges);
    for (int k = 0; k < count; k++) {
      if (Math.abs(residuals[k] - centre) > limit) {
        values[k] = expected[2 * k] / unit + centre;
      }
    }
    return values;
  }

  private static double[] judges(double[] all) {
    double[] judges = new double[Math.min(all.length, MAX_JUDGES)];
    Arrays.setAll(judges, k -> all[(int) ((long) k * all.length / judges.length)]);
    return judges;
  }

  private AntiDiagonalSamples samples(List<double[]> values) {
    List<Average> averages = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      Stretch stretch = stretches.get(k);
      long count = stretch.count();
      double mean = Sum.of(values.get(k)).getAsDouble() / (double) count;
      averages.add(new Average(stretch.firstSum(), count, mean, count, stretch.entryCount()));
    }
    return AntiDiagonalSamples.of(symbol.length / 2 + 1, averages, unit, 0, 0);
  }
}
