package dev.quoin.itests.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** The times of something that is too slow, or too far outside this JVM, for JMH. */
final class Timings {
    private final List<Double> millis = new ArrayList<>();

    <T> T time(Callable<T> task) throws Exception {
        long start = System.nanoTime();
        T result = task.call();
        millis.add((System.nanoTime() - start) / 1e6);
        return result;
    }

    double median() {
        return millis.stream().sorted().toList().get(millis.size() / 2);
    }
}
