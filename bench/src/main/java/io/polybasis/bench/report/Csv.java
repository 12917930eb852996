package io.polybasis.bench.report;

import io.polybasis.bench.timing.Figure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A table as CSV. A column of figures becomes two: the value, and the spread as a fraction. */
final class Csv {
  private static final String SPREAD = " spread";

  private Csv() {}

  static String format(List<String> headings, List<List<Object>> rows) {
    StringBuilder text = new StringBuilder();
    List<Boolean> hasSpread = new ArrayList<>();
    List<Object> names = new ArrayList<>();
    for (String heading : headings) {
      int c = hasSpread.size();
      hasSpread.add(rows.stream().anyMatch(row -> row.get(c) instanceof Figure));
      names.addAll(hasSpread.get(c) ? List.of(heading, heading + SPREAD) : List.of(heading));
    }
    text.append(line(names));
    for (List<Object> row : rows) {
      List<Object> fields = new ArrayList<>();
      for (int c = 0; c < row.size(); c++) {
        if (row.get(c) instanceof Figure figure) {
          fields.addAll(List.of(figure.value(), figure.spread()));
        } else {
          fields.addAll(hasSpread.get(c) ? List.of(row.get(c), Table.BLANK) : List.of(row.get(c)));
        }
      }
      text.append(line(fields));
    }
    return text.toString();
  }

  private static String line(List<Object> fields) {
    return fields.stream().map(Csv::field).collect(Collectors.joining(",", "", "\n"));
  }

  private static String field(Object cell) {
    if (cell instanceof Number number) {
      return Double.isNaN(number.doubleValue()) ? "" : number.toString();
    }
    return "\"" + cell + "\"";
  }

  /** Reads a table of numbers by column, in order and without the spreads. A blank is NaN. */
  static Map<String, double[]> values(String text) {
    List<String[]> lines = text.lines().map(line -> line.split(",", -1)).toList();
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int c = 0; c < lines.get(0).length; c++) {
      String heading = lines.get(0)[c].replace("\"", "");
      if (!heading.endsWith(SPREAD)) {
        columns.put(heading, column(lines, c));
      }
    }
    return columns;
  }

  private static double[] column(List<String[]> lines, int c) {
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> line[c].isEmpty() ? Double.NaN : Double.parseDouble(line[c]))
        .toArray();
  }
}
