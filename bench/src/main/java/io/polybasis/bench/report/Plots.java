package io.polybasis.bench.report;

import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** The manual's pictures. They are drawn from the CSV files, so a redraw needs no new run. */
public final class Plots {
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  /** From here up, a size written in full is too long for a tick. */
  private static final int LONG_EXPONENT = 24;

  private static final List<Picture> PICTURES =
      List.of(
          new Picture("time", "compare-1", "Chebyshev to Legendre on one core", Plots::time),
          new Picture(
              "error", "accuracy-1", "Chebyshev to and from Legendre, signed input", Plots::error),
          new Picture(
              "error-positive",
              "accuracy-2",
              "Chebyshev to and from Legendre, positive input",
              Plots::error),
          new Picture("short", "short-1", "Legendre values on Gauss nodes, a vector", Plots::time),
          new Picture("rank", "hankel-1", "The Hilbert matrix at tolerance 1e-12", Plots::rank));

  private record Picture(
      String name, String table, String title, Function<Map<String, double[]>, XYPlot> plot) {}

  private Plots() {}

  /** Draws each picture whose CSV file is in the folder, and returns the files written. */
  public static List<Path> draw(Path folder) throws IOException {
    return draw(folder, "");
  }

  /** Does the same for one suite's tables. */
  public static List<Path> draw(Path folder, String suite) throws IOException {
    List<Path> drawn = new ArrayList<>();
    for (Picture picture : PICTURES) {
      Path csv = folder.resolve(picture.table + ".csv");
      if (picture.table.startsWith(suite) && Files.exists(csv)) {
        Path png = folder.resolve(picture.name + ".png");
        ChartUtils.saveChartAsPNG(
            png.toFile(), chart(picture, Csv.values(Files.readString(csv))), 720, 420);
        drawn.add(png);
      }
    }
    return drawn;
  }

  private static JFreeChart chart(Picture picture, Map<String, double[]> table) {
    XYPlot plot = picture.plot.apply(table);
    plot.setDomainAxis(sizes(table.get("n")));
    JFreeChart chart = new JFreeChart(picture.title, TITLE, plot, true);
    chart.getLegend().setItemFont(TEXT);
    // A stacked panel has one curve, which its axis names.
    chart.getLegend().setVisible(!(plot instanceof CombinedDomainXYPlot));
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 2, 2, 12));
    chart.setPadding(new RectangleInsets(6, 0, 4, 14));
    chart.setBackgroundPaint(Color.WHITE);
    return chart;
  }

  private static XYPlot time(Map<String, double[]> microseconds) {
    DoubleSummaryStatistics range =
        curves(microseconds).stream()
            .flatMapToDouble(column -> Arrays.stream(microseconds.get(column)))
            .filter(value -> value > 0)
            .map(Math::log10)
            .summaryStatistics();
    List<Integer> decades =
        IntStream.rangeClosed((int) Math.floor(range.getMin()), (int) Math.ceil(range.getMax()))
            .boxed()
            .toList();
    ValueAxis axis = new PowerAxis("time to apply a plan", 10, decades, Plots::duration);
    return Curves.of(microseconds, curves(microseconds), legible(axis));
  }

  /** 10^exponent microseconds, as in "100 ns" or "1 s". */
  private static String duration(int exponent) {
    List<String> units = List.of("ns", "µs", "ms", "s");
    int unit = Math.min(Math.floorDiv(exponent, 3) + 1, units.size() - 1);
    return Math.round(Math.pow(10, exponent - 3 * (unit - 1))) + " " + units.get(unit);
  }

  /** Errors span less than two decades, and may be zero, so their axis is linear. */
  private static XYPlot error(Map<String, double[]> errors) {
    Map<String, double[]> scaled = new LinkedHashMap<>(errors);
    for (String column : curves(errors)) {
      scaled.put(column, Arrays.stream(errors.get(column)).map(error -> error / 1e-16).toArray());
    }
    return Curves.of(scaled, curves(scaled), linear("error, in units of 1e-16"));
  }

  private static XYPlot rank(Map<String, double[]> table) {
    CombinedDomainXYPlot panels = new CombinedDomainXYPlot();
    panels.setGap(16);
    curves(table).forEach(column -> panels.add(Curves.of(table, List.of(column), linear(column))));
    return panels;
  }

  private static List<String> curves(Map<String, double[]> table) {
    return table.keySet().stream().skip(1).toList();
  }

  private static ValueAxis sizes(double[] sizes) {
    List<Integer> exponents = Arrays.stream(sizes).mapToObj(Math::getExponent).toList();
    boolean inFull = exponents.get(exponents.size() - 1) < LONG_EXPONENT;
    return legible(
        new PowerAxis(
            "n",
            2,
            exponents,
            k -> inFull ? String.format(Locale.ROOT, "%,d", 1L << k) : "2^" + k));
  }

  private static ValueAxis linear(String name) {
    NumberAxis axis = new NumberAxis(name);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    axis.setUpperMargin(0.1);
    return legible(axis);
  }

  private static ValueAxis legible(ValueAxis axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    return axis;
  }
}
