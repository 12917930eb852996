package io.polybasis.bench.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Labelled rows of numbers, or of figures with their spreads. */
public final class Table {
  /** A cell that was not measured. */
  public static final Object BLANK = Double.NaN;

  private final String title;
  private final List<String> headings;
  private final List<List<Object>> rows = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  public Table(String title, String labelHeading, List<String> columns) {
    this.title = title;
    headings = Stream.concat(Stream.of(labelHeading), columns.stream()).toList();
  }

  public void add(Object label, Object... cells) {
    rows.add(Stream.concat(Stream.of(label), Arrays.stream(cells)).toList());
  }

  public void fail(String reason) {
    failures.add(reason);
  }

  public List<String> failures() {
    return List.copyOf(failures);
  }

  public void write(Path folder, String name) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve(name + ".md"), markdown());
    Files.writeString(folder.resolve(name + ".csv"), csv());
  }

  public String csv() {
    return Csv.format(headings, rows);
  }

  /** A Markdown section whose columns also line up in a terminal. */
  public String markdown() {
    List<List<String>> lines = new ArrayList<>(List.of(headings));
    rows.forEach(row -> lines.add(row.stream().map(Table::text).toList()));
    int[] widths = new int[headings.size()];
    Arrays.setAll(
        widths, c -> lines.stream().mapToInt(line -> line.get(c).length()).max().orElse(0));
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    return lines.stream()
        .map(line -> padded(line, widths))
        .collect(Collectors.joining("\n", "## " + title + "\n\n", "\n"));
  }

  private static String padded(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder("|");
    for (int c = 0; c < widths.length; c++) {
      line.append(' ').append(cells.get(c)).append(" ".repeat(widths[c] - cells.get(c).length()));
      line.append(" |");
    }
    return line.toString();
  }

  private static String text(Object cell) {
    if (!(cell instanceof Double value)) {
      return cell.toString();
    }
    if (!Double.isFinite(value)) {
      return value.isNaN() ? "" : value.toString();
    }
    return value != 0 && Math.abs(value) < 1e-3
        ? String.format(Locale.ROOT, "%.1e", value)
        : BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
  }
}
