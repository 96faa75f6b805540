package dev.kleene.cli.chart;

import dev.kleene.cli.chart.SvgCanvas.Alignment;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Time against size. Both axes are logarithmic, so a line's slope is the degree of its growth. */
public record GrowthChart(String title, String sizeLabel, List<Series> series) {
  private static final int LEFT = 70;
  private static final int RIGHT = 560;
  private static final int TOP = 50;
  private static final int BOTTOM = 350;
  private static final int COLUMNS = 60;
  private static final int ROWS_PER_DECADE = 2;
  private static final String MARKS = "●○▲◆▼+";
  private static final char SHARED_MARK = '◉';
  private static final char FAILURE_MARK = '×';

  /** One measurement. */
  public record Sample(double size, double nanos) {}

  /**
   * One engine's measurements, by size.
   *
   * @param ending why they stop early, or empty
   * @param failure where to mark that
   */
  public record Series(String name, List<Sample> points, String ending, @Nullable Sample failure) {
    public Series(String name, List<Sample> points, String ending) {
      this(name, points, ending, null);
    }

    private Stream<Sample> plotted() {
      return Stream.concat(points.stream(), Stream.ofNullable(failure));
    }
  }

  private LogAxis axis(ToDoubleFunction<Sample> coordinate) {
    return LogAxis.covering(series.stream().flatMap(Series::plotted).mapToDouble(coordinate));
  }

  public String toSvg() {
    LogAxis sizes = axis(Sample::size);
    LogAxis times = axis(Sample::nanos);
    SvgCanvas canvas = new SvgCanvas(800, BOTTOM + 55, title);
    for (double size : sizes.ticks()) {
      double x = sizes.place(size, LEFT, RIGHT);
      canvas.gridLine(x, TOP, x, BOTTOM);
      canvas.text(x, BOTTOM + 16, Alignment.MIDDLE, Units.count(size));
    }
    for (double time : times.ticks()) {
      double y = times.place(time, BOTTOM, TOP);
      canvas.gridLine(LEFT, y, RIGHT, y);
      canvas.text(LEFT - 8, y, Alignment.END, Units.time(time));
    }
    canvas.text((LEFT + RIGHT) / 2.0, BOTTOM + 38, Alignment.MIDDLE, sizeLabel);
    for (int i = series.size() - 1; i >= 0; i--) {
      draw(canvas, i, sizes, times);
    }
    drawLegend(canvas);
    return canvas.toSvg();
  }

  private void draw(SvgCanvas canvas, int index, LogAxis sizes, LogAxis times) {
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (Sample point : series.get(index).points()) {
      double x = sizes.place(point.size(), LEFT, RIGHT);
      double y = times.place(point.nanos(), BOTTOM, TOP);
      if (!Double.isNaN(lastX)) {
        canvas.line(index, lastX, lastY, x, y);
      }
      canvas.marker(index, x, y);
      lastX = x;
      lastY = y;
    }
    Sample failure = series.get(index).failure();
    if (failure != null) {
      double x = sizes.place(failure.size(), LEFT, RIGHT);
      double y = times.place(failure.nanos(), BOTTOM, TOP);
      if (!Double.isNaN(lastX)) {
        canvas.dottedLine(index, lastX, lastY, x, y);
      }
      canvas.cross(index, x, y);
    }
  }

  private void drawLegend(SvgCanvas canvas) {
    int y = TOP + 6;
    for (int i = 0; i < series.size(); i++) {
      canvas.marker(i, RIGHT + 26, y);
      canvas.text(RIGHT + 40, y, Alignment.START, series.get(i).name());
      if (!series.get(i).ending().isEmpty()) {
        y += 16;
        if (series.get(i).failure() != null) {
          canvas.cross(i, RIGHT + 26, y);
        }
        canvas.text(RIGHT + 40, y, Alignment.START, "(" + series.get(i).ending() + ")");
      }
      y += 26;
    }
  }

  /** The chart for a terminal of 80 columns, without its title. */
  public String toText() {
    LogAxis sizes = axis(Sample::size);
    LogAxis times = axis(Sample::nanos);
    char[][] grid = plot(sizes, times);
    StringBuilder out = new StringBuilder();
    for (int row = grid.length - 1; row >= 0; row--) {
      boolean tick = row % ROWS_PER_DECADE == 0;
      String label = tick ? Units.time(times.ticks().get(row / ROWS_PER_DECADE)) + " ┤" : "│";
      out.append("%9s%s".formatted(label, new String(grid[row])).stripTrailing()).append('\n');
    }
    StringBuilder rule = new StringBuilder("─".repeat(COLUMNS + 1));
    StringBuilder labels = new StringBuilder();
    for (double size : sizes.ticks()) {
      int column = (int) Math.round(sizes.place(size, 0, COLUMNS));
      rule.setCharAt(column, '┬');
      labels.append(" ".repeat(Math.max(0, column - labels.length()))).append(Units.count(size));
    }
    out.append("%9s%s\n%9s%s\n%9s%s\n\n".formatted("└", rule, "", labels, "", sizeLabel));
    for (int i = 0; i < series.size(); i++) {
      Series line = series.get(i);
      String ending = line.ending().isEmpty() ? "" : " (" + line.ending() + ")";
      out.append("%9s%c %s%s\n".formatted("", mark(i), line.name(), ending));
    }
    if (series.stream().anyMatch(line -> line.failure() != null)) {
      out.append("%9s%c where it failed\n".formatted("", FAILURE_MARK));
    }
    return out.append("%9s%c both\n".formatted("", SHARED_MARK)).toString();
  }

  private char[][] plot(LogAxis sizes, LogAxis times) {
    char[][] grid = new char[ROWS_PER_DECADE * (times.high() - times.low()) + 1][COLUMNS + 1];
    for (char[] row : grid) {
      Arrays.fill(row, ' ');
    }
    for (int i = 0; i < series.size(); i++) {
      for (Sample point : series.get(i).points()) {
        char[] row = grid[(int) Math.round(times.place(point.nanos(), 0, grid.length - 1))];
        int column = (int) Math.round(sizes.place(point.size(), 0, COLUMNS));
        row[column] = row[column] == ' ' || row[column] == mark(i) ? mark(i) : SHARED_MARK;
      }
    }
    for (Series line : series) {
      Sample failure = line.failure();
      if (failure != null) {
        char[] row = grid[(int) Math.round(times.place(failure.nanos(), 0, grid.length - 1))];
        row[(int) Math.round(sizes.place(failure.size(), 0, COLUMNS))] = FAILURE_MARK;
      }
    }
    return grid;
  }

  private static char mark(int series) {
    return MARKS.charAt(series % MARKS.length());
  }
}
