package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.engine.BandStage;
import io.polybasis.transforms.internal.family.Modification;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.kernel.UpperBand;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.run.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A conversion from or to a basis with a {@link Modification}, by way of its parent. */
final class BandedConversion {
  private BandedConversion() {}

  static boolean exists(ScaledFamily from, ScaledFamily to) {
    Optional<Modification> source = from.family().modification();
    boolean intoBands = to.family().modification().isPresent();
    // Between two such bases the parent's coefficients could be huge, and then cancel.
    return (source.isPresent() ? !intoBands || source.get().isMild() : intoBands)
        && Route.exists(parent(from).family(), parent(to).family());
  }

  private static ScaledFamily parent(ScaledFamily basis) {
    return basis.family().modification().map(Modification::parent).orElse(basis);
  }

  static Pipeline plan(
      ScaledFamily from, ScaledFamily to, int size, boolean transposed, Settings settings) {
    List<Pipeline> factors = new ArrayList<>();
    from.family()
        .modification()
        .ifPresent(bands -> factors.add(steps(bands, size, true, transposed, settings)));
    factors.add(Conversions.plan(parent(from), parent(to), size, transposed, settings));
    to.family()
        .modification()
        .ifPresent(bands -> factors.add(steps(bands, size, false, transposed, settings)));
    Pipeline all = Pipeline.product(factors, transposed);
    return new Pipeline(
        size, all.stages(), shape(transposed), all.maxExponentChange(), settings.threads());
  }

  private static Pipeline.Shape shape(boolean transposed) {
    return transposed ? Pipeline.Shape.LOWER : Pipeline.Shape.UPPER;
  }

  private static Pipeline steps(
      Modification modification, int size, boolean inverse, boolean transposed, Settings settings) {
    List<ExtendedStage> stages = new ArrayList<>();
    for (UpperBand band : modification.bands()) {
      stages.add(
          inverse == transposed ? stages.size() : 0,
          new BandStage(band, size, inverse, transposed));
    }
    int change = Math.getExponent(modification.spread() * size) / 2 + 2;
    return new Pipeline(size, stages, shape(transposed), change, settings.threads());
  }
}
