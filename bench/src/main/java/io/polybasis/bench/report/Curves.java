package io.polybasis.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Columns drawn against n. Each keeps its look from plot to plot. Hollow markers of different sizes
 * and different dashes keep a curve in sight where it coincides with another.
 */
final class Curves {
  private record Look(String legend, int colour, Shape marker, BasicStroke line) {}

  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final Map<String, Look> LOOKS =
      Map.of(
          "DIRECT",
          new Look("DIRECT, O(n²)", 0x0072B2, square(14), dashed(5, 4, 6)),
          "TOEPLITZ_HANKEL",
          new Look("TOEPLITZ_HANKEL", 0xD55E00, circle(9), solid(3.5f)),
          "MULTIPOLE",
          new Look("MULTIPOLE", 0x009E73, circle(4), solid(2)),
          "textbook",
          new Look("textbook FFT", 0xCC79A7, ShapeUtils.createDiamond(6), dashed(2, 6, 4)),
          "matrix loop",
          new Look("your own matrix loop", 0xCC79A7, ShapeUtils.createDiamond(6), dashed(2, 6, 4)),
          "one vector",
          new Look("one vector", 0xD55E00, circle(9), solid(3.5f)),
          "in a batch",
          new Look("in a batch of 256", 0x009E73, circle(4), solid(2)),
          "1 DCT",
          new Look("one DCT", 0x000000, square(4), dashed(2, 2, 4)));

  private Curves() {}

  static XYPlot of(Map<String, double[]> table, List<String> columns, ValueAxis values) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDefaultShapesFilled(false);
    renderer.setDefaultOutlineStroke(solid(1.8f));
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    for (String column : columns) {
      Look look = LOOKS.getOrDefault(column, new Look(column, 0x0072B2, circle(7), solid(2)));
      int index = data.getSeriesCount();
      data.addSeries(series(look.legend, table.get("n"), table.get(column)));
      renderer.setSeriesPaint(index, new Color(look.colour));
      renderer.setSeriesShape(index, look.marker);
      renderer.setSeriesStroke(index, look.line);
    }
    XYPlot plot = new XYPlot(data, null, values, renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    return plot;
  }

  private static XYSeries series(String legend, double[] sizes, double[] values) {
    XYSeries series = new XYSeries(legend);
    for (int k = 0; k < sizes.length; k++) {
      if (!Double.isNaN(values[k])) {
        series.add(sizes[k], values[k]);
      }
    }
    return series;
  }

  private static Shape square(double side) {
    return new Rectangle2D.Double(-side / 2, -side / 2, side, side);
  }

  private static Shape circle(double diameter) {
    return new Ellipse2D.Double(-diameter / 2, -diameter / 2, diameter, diameter);
  }

  private static BasicStroke solid(float width) {
    return new BasicStroke(width);
  }

  private static BasicStroke dashed(float width, float dash, float space) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, space}, 0);
  }
}
