package io.polybasis.bench.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polybasis.bench.report.Table;
import io.polybasis.transforms.Algorithm;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccuracySuiteTest {
  @Test
  void aLargeOrMissingErrorIsARegression() {
    Table table = new Table("errors", "case", List.of("a", "b", "c"));
    AccuracySuite.addRow(table, "fine, too", engine -> 1e-16, 1e-14);
    assertEquals(
        "\"case\",\"a\",\"b\",\"c\"\n\"fine, too\",1.0E-16,1.0E-16,1.0E-16\n", table.csv());
    assertEquals(0, table.failures().size());
    AccuracySuite.addRow(table, "large", engine -> engine == Algorithm.DIRECT ? 2e-14 : 0, 1e-14);
    AccuracySuite.addRow(
        table, "NaN", engine -> engine == Algorithm.DIRECT ? Double.NaN : 0, 1e-14);
    assertEquals(2, table.failures().size());
  }
}
