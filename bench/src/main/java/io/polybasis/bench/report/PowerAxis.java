package io.polybasis.bench.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntFunction;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis with ticks at the given powers only. JFreeChart's own fall between them. */
final class PowerAxis extends LogAxis {
  private static final long serialVersionUID = 1;

  /** The share of the range that is added at each end, so that no marker is cut. */
  private static final double MARGIN = 0.04;

  private final transient List<Integer> exponents;
  private final transient IntFunction<String> label;

  /** The exponents ascend, and the label is a function of the exponent. */
  PowerAxis(String name, int base, List<Integer> exponents, IntFunction<String> label) {
    super(name);
    this.exponents = exponents;
    this.label = label;
    setBase(base);
    int first = exponents.get(0);
    int last = exponents.get(exponents.size() - 1);
    double margin = MARGIN * Math.max(1, last - first);
    setRange(calculateValue(first - margin), calculateValue(last + margin));
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return exponents.stream()
        .map(k -> new NumberTick(calculateValue(k), label.apply(k), anchor, anchor, 0))
        .toList();
  }
}
