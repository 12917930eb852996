package io.polybasis.bench;

import io.polybasis.bench.timing.Forks;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import java.util.ArrayList;
import java.util.List;

/** One job's time over a DCT's, or over another job's, as asked for on the command line. */
record SingleFigure(Job job, Job unit, KernelSetting setting) {
  static final String USAGE = "time JOB [over JOB] [kernels=none|four|full]";

  private static final String KERNELS = "kernels=";

  /** Reads the words after "time". */
  static SingleFigure parse(List<String> words) {
    KernelSetting setting = KernelSetting.inherited();
    List<String> rest = new ArrayList<>();
    for (String word : words) {
      if (word.startsWith(KERNELS)) {
        setting = KernelSetting.called(word.substring(KERNELS.length()), KernelSetting.columns());
      } else {
        rest.add(word);
      }
    }
    String[] sides = String.join(" ", rest).split(" over ", 2);
    Job job = Job.parse(sides[0]);
    return new SingleFigure(
        job, sides.length > 1 ? Job.parse(sides[1]) : Job.dct(job.size()), setting);
  }

  String measure() {
    Forks forks = new Timer(setting).inTurn(unit, job);
    return "%s times %s (microseconds: %s over %s), %s"
        .formatted(
            forks.ratio(1, 0),
            unit,
            forks.seconds(1).times(1e6),
            forks.seconds(0).times(1e6),
            setting.name());
  }
}
