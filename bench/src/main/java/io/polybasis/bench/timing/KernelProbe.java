package io.polybasis.bench.timing;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks the library which kernels it takes, so that no heading rests on a guess. */
public final class KernelProbe {
  private static final Pattern LANES = Pattern.compile("\\d+ lanes");

  private KernelProbe() {}

  public static void main(String[] args) {
    System.out.println(NewJvm.ANSWER + here());
  }

  /** "plain kernels", or a width such as "4 lanes". */
  static String here() {
    Matcher lanes =
        LANES.matcher(ConversionPlan.of(Basis.chebyshev(), Basis.legendre(), 2).toString());
    return lanes.find() ? lanes.group() : "plain kernels";
  }

  /** The same in a new JVM, or nothing if the JVM or the library refuses the flags. */
  static Optional<String> with(List<String> flags) {
    return NewJvm.ask(KernelProbe.class, flags);
  }
}
