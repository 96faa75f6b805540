package dev.kleene.cli.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis from one power of ten to a higher one, given as exponents. */
public record LogAxis(int low, int high) {
  /** The shortest that holds some positive values. */
  public static LogAxis covering(DoubleStream values) {
    DoubleSummaryStatistics logs = values.map(Math::log10).summaryStatistics();
    if (logs.getCount() == 0) {
      return new LogAxis(0, 1);
    }
    int low = (int) Math.floor(logs.getMin());
    return new LogAxis(low, Math.max(low + 1, (int) Math.ceil(logs.getMax())));
  }

  /** Where a value lies, if the axis is drawn from one coordinate to another. */
  public double place(double value, double from, double to) {
    return from + (to - from) * (Math.log10(value) - low) / (high - low);
  }

  public List<Double> ticks() {
    return IntStream.rangeClosed(low, high).mapToObj(power -> Math.pow(10, power)).toList();
  }
}
