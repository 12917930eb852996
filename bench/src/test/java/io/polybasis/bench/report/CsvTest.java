package io.polybasis.bench.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polybasis.bench.timing.Figure;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void valueAndSpreadAreWrittenApartAndTheValuesReadBack() {
    Table table = new Table("made up", "n", List.of("time", "rank"));
    table.add(16, new Figure(2.5, 0.03), 7);
    table.add(64, Table.BLANK, 9);
    assertEquals("\"n\",\"time\",\"time spread\",\"rank\"\n16,2.5,0.03,7\n64,,,9\n", table.csv());

    Map<String, double[]> values = Csv.values(table.csv());
    assertEquals(List.of("n", "time", "rank"), List.copyOf(values.keySet()));
    assertArrayEquals(new double[] {2.5, Double.NaN}, values.get("time"));
  }
}
