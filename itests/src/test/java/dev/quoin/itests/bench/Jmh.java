package dev.quoin.itests.bench;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs a class's JMH benchmarks, each in a JVM of its own. */
final class Jmh {
    private final Map<String, Double> times = new HashMap<>();

    Jmh(Class<?> benchmarks, TimeUnit unit) throws RunnerException {
        this(benchmarks, unit, 1);
    }

    /** Several rounds keep a slow minute of the machine from falling on just one side of a ratio. */
    Jmh(Class<?> benchmarks, TimeUnit unit, int rounds) throws RunnerException {
        for (int round = 0; round < rounds; round++) {
            run(benchmarks, unit);
        }
    }

    private void run(Class<?> benchmarks, TimeUnit unit) throws RunnerException {
        var options = new OptionsBuilder()
                .include(benchmarks.getName() + "\\.")
                .mode(Mode.AverageTime)
                .timeUnit(unit)
                .forks(1)
                // A heap that grows, or a collector with threads of its own, is most of the noise on a small machine.
                .jvmArgsAppend("-Xms3g", "-Xmx3g", "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch")
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(8)
                .measurementTime(TimeValue.milliseconds(300))
                .shouldFailOnError(true)
                .output("target/" + benchmarks.getSimpleName() + ".log");
        for (RunResult result : new Runner(options.build()).run()) {
            var parameters = result.getParams();
            times.merge(
                    key(
                            result.getPrimaryResult().getLabel(),
                            parameters.getParamsKeys().stream()
                                    .map(parameters::getParam)
                                    .toArray()),
                    result.getPrimaryResult().getStatistics().getMin(),
                    Math::min);
        }
    }

    /** A method's best iteration, since other load only ever adds time. Parameters go in the order of their names. */
    double get(String method, Object... parameters) {
        return requireNonNull(times.get(key(method, parameters)), method);
    }

    private static String key(String method, Object[] parameters) {
        return method + Arrays.toString(parameters);
    }
}
