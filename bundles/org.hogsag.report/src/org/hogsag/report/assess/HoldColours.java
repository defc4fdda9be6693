package org.hogsag.report.assess;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hogsag.analysis.assess.Measure;
import org.hogsag.core.units.Numbers;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Legend;
import org.hogsag.pictures.Scale;

/** What a hold can be coloured by. */
public enum HoldColours {
  THICKNESS("Thickness", ", mm"),
  PRESSURE("Pressure", ", kN/m\u00b2"),
  STRESS("Stress", ", N/mm\u00b2"),
  YIELD("Yield utilisation", ""),
  BUCKLING("Buckling utilisation", "");

  private final String label;
  private final String unit;

  HoldColours(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  public String label() {
    return label;
  }

  /** Empty for what is known before solving. */
  public Optional<Measure> measure() {
    return switch (this) {
      case THICKNESS, PRESSURE -> Optional.empty();
      case STRESS -> Optional.of(Measure.STRESS);
      case YIELD -> Optional.of(Measure.YIELD);
      case BUCKLING -> Optional.of(Measure.BUCKLING);
    };
  }

  /** A utilisation always runs to 1; any other scale fits what is shown. */
  public Scale scale(double[] values, IntPredicate shown) {
    if (unit.isEmpty()) {
      return Scale.falling(0, 1);
    }
    DoubleSummaryStatistics range =
        IntStream.range(0, values.length)
            .filter(shown)
            .mapToDouble(i -> values[i])
            .filter(Double::isFinite)
            .summaryStatistics();
    double greatest = Math.max(1, range.getMax());
    double step = Numbers.niceStep(greatest / 20);
    double least = this == THICKNESS ? Math.floor(Math.min(range.getMin(), greatest - 1)) : 0;
    return Scale.falling(least, step * Math.ceil(greatest / step));
  }

  public Legend legend(Scale scale) {
    Legend legend = new Legend(label + unit, List.of(), Optional.of(scale));
    return (unit.isEmpty() ? legend.with(new Legend.Entry("above 1", Ink.VERMILION, 8)) : legend)
        .with(new Legend.Entry("no value", Ink.FAINT, 8));
  }
}
