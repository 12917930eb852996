package io.polybasis.bench.timing;

import io.polybasis.transforms.Transforms;
import java.util.List;

/**
 * The time of a new JVM's first conversions. JMH cannot give it: its own start-up loads and
 * compiles much of what a first call would wait for.
 */
public final class FirstCalls {
  public static final int SIZE = 1024;
  public static final int CALLS = 100;
  private static final int JVMS = 9;

  private FirstCalls() {}

  public static void main(String[] args) {
    double[] x = new double[SIZE];
    for (int k = 0; k < SIZE; k++) {
      x[k] = 1.0 / (k + 1);
    }
    long start = System.nanoTime();
    Transforms.chebyshevToLegendre(x);
    long first = System.nanoTime() - start;
    for (int call = 1; call < CALLS; call++) {
      Transforms.chebyshevToLegendre(x);
    }
    long all = System.nanoTime() - start;
    System.out.println(NewJvm.ANSWER + first + " " + all);
  }

  /** The milliseconds of the first call, and of all the calls. */
  public static List<Figure> measure(KernelSetting setting) {
    double[] first = new double[JVMS];
    double[] all = new double[JVMS];
    for (int k = 0; k < JVMS; k++) {
      String[] answer = NewJvm.ask(FirstCalls.class, setting.flags()).orElseThrow().split(" ", 2);
      first[k] = Long.parseLong(answer[0]) / 1e6;
      all[k] = Long.parseLong(answer[1]) / 1e6;
    }
    return List.of(Figure.of(first), Figure.of(all));
  }
}
