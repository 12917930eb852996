package io.polybasis.transforms.internal.operator;

import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.engine.direct.DirectEngine;
import io.polybasis.transforms.internal.engine.hankel.HankelError;
import io.polybasis.transforms.internal.engine.hankel.NotLowRankException;
import io.polybasis.transforms.internal.engine.hankel.ToeplitzHankelEngine;
import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.math.TableSymbol;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.run.SumOfStages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A caller's T∘H on the engines. They take upper triangles, so the lower one goes in as the
 * transpose of one.
 *
 * @param mayRefuse whether applying the stage can fail
 */
record Triangles(Stage stage, HankelError error, boolean mayRefuse) {
  /** A row weighs as much as the largest of so many around it, since D1 may be rough. */
  private static final int NEIGHBOURS = 32;

  static Triangles plan(Parts parts, Settings settings) {
    List<ToeplitzHankelMatrix> triangles = triangles(parts);
    List<Stage> engines;
    try {
      engines = triangles.stream().<Stage>map(settings::engine).toList();
    } catch (NotLowRankException notPsd) {
      // The crossover differs between kernels, and must not decide what is accepted.
      if (settings.named().isPresent() || !parts.affordsDirect(parts.size)) {
        throw notPsd;
      }
      engines = triangles.stream().<Stage>map(DirectEngine::new).toList();
    }
    Stage sum = engines.stream().reduce((a, b) -> new SumOfStages(parts.size, a, b)).orElseThrow();
    if (!(engines.get(0) instanceof ToeplitzHankelEngine)) {
      return new Triangles(sum, HankelError.NONE, false);
    }
    HankelError error = HankelError.NONE;
    for (Stage engine : engines) {
      error = error.worse(((ToeplitzHankelEngine) engine).error());
    }
    boolean affordable = parts.affordsDirect(parts.size);
    // A steep h is fitted only to its own rounding, which direct sums can better if it shows.
    double allowed =
        affordable && error.entrywise()
            ? Math.min(error.bound(), Math.max(settings.tolerance(), CheckedRows.TOLERANCE))
            : error.bound();
    return new Triangles(new CheckedRows(parts, sum, allowed), error, !affordable);
  }

  private static List<ToeplitzHankelMatrix> triangles(Parts parts) {
    List<ToeplitzHankelMatrix> triangles = new ArrayList<>();
    double[] below = parts.column.clone();
    if (parts.row.length > 0) {
      triangles.add(triangle(parts, parts.row, false));
      Arrays.fill(below, 0, Math.min(1, below.length), 0);
    }
    if (below.length > 0) {
      triangles.add(triangle(parts, below, true));
    }
    return triangles;
  }

  private static ToeplitzHankelMatrix triangle(Parts parts, double[] t, boolean transposed) {
    IntToDoubleFunction log2Weight =
        i -> {
          int to = Math.min(parts.size, i + NEIGHBOURS / 2);
          return Parts.largestExponent(
              Arrays.copyOfRange(parts.left, Math.max(0, to - NEIGHBOURS), to));
        };
    return new ToeplitzHankelMatrix(
        parts.size,
        Diagonal.IDENTITY,
        new ToeplitzHankelMatrix.Core(
            1,
            new TableSymbol(t, 0),
            new TableSymbol(parts.hankel, parts.negligibleHankel()),
            false),
        Diagonal.IDENTITY,
        transposed,
        log2Weight);
  }
}
