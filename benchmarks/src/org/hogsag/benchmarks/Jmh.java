package org.hogsag.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs a class's JMH benchmarks, each in a JVM of its own. */
final class Jmh {
  /** The mean cost of one call. */
  record Cost(double timeMs, double allocatedMb) {}

  private Jmh() {}

  /** By the method's name, followed by its parameters' values. */
  static Map<String, Cost> run(Class<?> benchmarks) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmarks.getName() + "."))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(5)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(5)
            .measurementTime(TimeValue.seconds(1))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .build();
    Map<String, Cost> costs = new LinkedHashMap<>();
    for (RunResult result : new Runner(options).run()) {
      BenchmarkParams params = result.getParams();
      StringBuilder name =
          new StringBuilder(params.getBenchmark().substring(benchmarks.getName().length() + 1));
      params.getParamsKeys().forEach(key -> name.append(' ').append(params.getParam(key)));
      costs.put(
          name.toString(),
          new Cost(
              result.getPrimaryResult().getScore(),
              result.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / 1e6));
    }
    return costs;
  }
}
