package org.hogsag.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.design.Proposal;
import org.hogsag.analysis.design.ThicknessBounds;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;

/** A check of every member of the Capesize section, and the sizing of that section. */
public final class MembersBenchmark {
  private static final int WARM_UP = 15;
  private static final int RUNS = 11;

  private MembersBenchmark() {}

  /** With the argument {@code check}, it leaves out the sizing. */
  public static void main(String[] args) {
    Ship ship = ShipFiles.load(Path.of("examples/bulk-carrier.hogsag"));
    Section section = ship.getSections().get(0);
    for (Checks.Detail detail : Checks.Detail.values()) {
      for (CheckScope scope : List.of(CheckScope.GIRDER, CheckScope.ALL)) {
        ship.setCheckScope(scope);
        Runnable check = () -> Checks.run(section, detail, Progress.NONE);
        IntStream.range(0, WARM_UP).forEach(any -> check.run());
        measure("check, scope " + scope.getLiteral() + ", " + detail, RUNS, check);
      }
    }
    if (args.length == 0) {
      section
          .getPlates()
          .forEach(plate -> plate.getStrakes().forEach(strake -> strake.setThicknessMm(30)));
      measure(
          "sizing from 30 mm",
          1,
          () -> {
            Proposal found =
                Proposal.find(
                    section, ThicknessBounds.of(30, 30).withProfiles(true), Progress.NONE);
            System.out.printf(
                Locale.ROOT,
                "%s at %.3f, %+.2f t/m, %d designs%n",
                found.verdict(),
                found.after().governing().orElseThrow().utilisation(),
                found.addedTPerM(),
                found.trials());
          });
    }
  }

  private static void measure(String name, int runs, Runnable work) {
    double[] seconds = new double[runs];
    double processorS = processorS();
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.run();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    System.out.printf(
        Locale.ROOT,
        "%-30s median %7.3f s, processor %7.3f s%n",
        name,
        new Median().evaluate(seconds),
        (processorS() - processorS) / runs);
  }

  private static double processorS() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
