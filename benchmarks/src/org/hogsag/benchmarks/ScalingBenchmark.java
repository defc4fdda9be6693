package org.hogsag.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.ship.Ship;
import org.hogsag.smith.Cancellation;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithResult;
import org.hogsag.smith.SmithSection;
import org.hogsag.smith.SmithSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Time and memory of idealising and solving at ten times the plates. The section is a tower of
 * decks, each with its own height and scantlings, so that a larger one gains nothing from shared
 * curves or merged elements.
 */
@State(Scope.Benchmark)
public class ScalingBenchmark {
  private static final double STOREY_M = 1.6;

  @Param({"5", "50"})
  public int storeys = 5;

  private Ship ship = tower(storeys);
  private SmithSection section = Huls.idealise(ship.getSections().get(0)).smith();

  @Setup
  public void build() {
    ship = tower(storeys);
    section = Huls.idealise(ship.getSections().get(0)).smith();
  }

  @Benchmark
  public Idealisation idealise() {
    return Huls.idealise(ship.getSections().get(0));
  }

  @Benchmark
  public List<SmithResult> solve() {
    return List.of(
        SmithSolver.solve(section, Direction.HOGGING, Cancellation.NONE),
        SmithSolver.solve(section, Direction.SAGGING, Cancellation.NONE));
  }

  public static void main(String[] args) throws RunnerException {
    Map<String, Jmh.Cost> costs = Jmh.run(ScalingBenchmark.class);
    System.out.println();
    for (int size : new int[] {5, 50}) {
      Ship tower = tower(size);
      System.out.printf(
          Locale.ROOT,
          "%d plates in the half section, %d elements%n",
          tower.getSections().get(0).getPlates().size(),
          Huls.idealise(tower.getSections().get(0)).elements().size());
    }
    for (String stage : List.of("idealise", "solve")) {
      Jmh.Cost small = costs.get(stage + " 5");
      Jmh.Cost large = costs.get(stage + " 50");
      System.out.printf(
          Locale.ROOT,
          "%-8s %.2f ms to %.2f ms (x %.1f); allocates %.2f MB to %.2f MB (x %.1f)%n",
          stage,
          small.timeMs(),
          large.timeMs(),
          large.timeMs() / small.timeMs(),
          small.allocatedMb(),
          large.allocatedMb(),
          large.allocatedMb() / small.allocatedMb());
    }
  }

  private static Ship tower(int storeys) {
    StringBuilder table = new StringBuilder("name,y1,z1,y2,z2,t,yield,span,profile,at,side\n");
    for (int storey = 0; storey <= storeys; storey++) {
      double zM = storey * STOREY_M;
      double thicknessMm = 14 + 6.0 * storey / storeys;
      table.append(
          String.format(
              Locale.ROOT,
              "deck %d,0,%.1f,19.2,%.1f,%.2f,315,4,T 350x12+150x18,%s,left%n",
              storey,
              zM,
              zM,
              thicknessMm,
              "0.8 1.6 2.4 3.2 4 4.8 5.6 7.2 8 8.8 9.6 10.4 11.2 12 13.6 14.4 15.2 16 16.8 17.6 18.4"));
      for (int wall = 1; wall <= 3 && storey < storeys; wall++) {
        table.append(
            String.format(
                Locale.ROOT,
                "wall %d.%d,%.1f,%.1f,%.1f,%.1f,%.2f,315,4,HP 300x11,0.4 0.8 1.2,left%n",
                storey,
                wall,
                6.4 * wall,
                zM,
                6.4 * wall,
                zM + STOREY_M,
                thicknessMm + wall));
      }
    }
    return SectionTableReader.parse(table.toString(), "tower", true, TableOptions.SILENT);
  }
}
