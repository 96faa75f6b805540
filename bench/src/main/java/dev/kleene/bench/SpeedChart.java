package dev.kleene.bench;

import dev.kleene.bench.engine.Contestant;
import dev.kleene.cli.chart.LogAxis;
import dev.kleene.cli.chart.SvgCanvas;
import dev.kleene.cli.chart.SvgCanvas.Alignment;
import dev.kleene.cli.chart.Units;
import java.util.List;
import java.util.Map;

/** A row for each workload, with a marker at each engine's speed relative to the JDK's. */
record SpeedChart(List<Contestant> engines, Map<String, Map<Contestant, Double>> speeds) {
  private static final int LEFT = 170;
  private static final int RIGHT = 770;
  private static final int TOP = 76;
  private static final int ROW = 24;

  String toSvg() {
    LogAxis axis =
        LogAxis.covering(
            speeds.values().stream().flatMap(row -> row.values().stream()).mapToDouble(x -> x));
    int bottom = TOP + ROW * speeds.size();
    SvgCanvas canvas =
        new SvgCanvas(
            800, bottom + 36, "Speed as a multiple of java.util.regex's (right is faster)");
    for (double tick : axis.ticks()) {
      double x = axis.place(tick, LEFT, RIGHT);
      canvas.gridLine(x, TOP, x, bottom);
      canvas.text(x, bottom + 14, Alignment.MIDDLE, Units.number(tick) + "×");
    }
    double x = LEFT;
    for (Contestant engine : engines) {
      canvas.marker(engines.indexOf(engine), x, 54);
      canvas.text(x + 12, 54, Alignment.START, engine.label);
      x += 44 + 7 * engine.label.length();
    }
    double y = TOP + ROW / 2.0;
    for (Map.Entry<String, Map<Contestant, Double>> row : speeds.entrySet()) {
      canvas.text(LEFT - 14, y, Alignment.END, row.getKey());
      canvas.gridLine(LEFT, y, RIGHT, y);
      for (Map.Entry<Contestant, Double> speed : row.getValue().entrySet()) {
        canvas.marker(
            engines.indexOf(speed.getKey()), axis.place(speed.getValue(), LEFT, RIGHT), y);
      }
      y += ROW;
    }
    return canvas.toSvg();
  }
}
