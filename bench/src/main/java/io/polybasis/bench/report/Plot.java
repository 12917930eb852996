package io.polybasis.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.List;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A table's columns against n, on logarithmic axes. */
final class Plot {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x000000};

  private Plot() {}

  static void draw(
      String title, String quantity, List<String> headings, List<List<Object>> rows, Path file)
      throws IOException {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer();
    for (int c = 1; c < headings.size(); c++) {
      XYSeries series = new XYSeries(headings.get(c));
      for (List<Object> row : rows) {
        if (row.get(c) instanceof Number value && value.doubleValue() > 0) {
          series.add((Number) row.get(0), value);
        }
      }
      data.addSeries(series);
      lines.setSeriesPaint(c - 1, new Color(COLOURS[(c - 1) % COLOURS.length]));
      lines.setSeriesStroke(c - 1, new BasicStroke(2));
    }
    LogAxis sizes = new LogAxis("n");
    sizes.setBase(2);
    sizes.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    LogAxis values = new LogAxis(quantity);
    // The default would stretch a range of rounding errors up to 1e-8.
    values.setAutoRangeMinimumSize(1e-30);
    values.setNumberFormatOverride(new DecimalFormat("0.#E0"));
    XYPlot plot = new XYPlot(data, sizes, values, lines);
    JFreeChart chart = new JFreeChart(title, new Font(Font.SANS_SERIF, Font.BOLD, 15), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    ChartUtils.saveChartAsPNG(file.toFile(), chart, 720, 440);
  }
}
