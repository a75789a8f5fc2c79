package dev.soapfilm.bench;

import dev.soapfilm.ReferenceAreas;
import dev.soapfilm.Soapfilm;
import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.solver.Method;
import dev.soapfilm.solver.Solution;
import dev.soapfilm.solver.Solver;
import dev.soapfilm.solver.SolverSettings;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One whole solve from the bilinear patch, error estimate included. A task is a reference row and an N, or "exact". */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
public class SolverBenchmark {
    @Param({"irregular 8", "irregular 16", "irregular 32", "irregular 64", "irregular 128", "irregular exact"})
    public String task;

    private Solver solver;
    private Quadrilateral boundary;

    @Setup
    public void prepare() {
        String[] words = task.split(" ", -1);
        boundary = ReferenceAreas.named(words[0]).boundary();
        solver = Soapfilm.solver(
                words[1].equals("exact")
                        ? SolverSettings.DEFAULT.withMethod(Method.EXACT)
                        : SolverSettings.DEFAULT.withN(Integer.parseInt(words[1])));
    }

    @Benchmark
    public Solution solve() {
        return solver.solve(boundary);
    }
}
