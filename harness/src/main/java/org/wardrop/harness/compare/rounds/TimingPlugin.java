package org.wardrop.harness.compare.rounds;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.wardrop.Wardrop;
import org.wardrop.model.Problem;
import org.wardrop.solver.Algorithm;
import org.wardrop.solver.Checkpoint;
import org.wardrop.solver.Context;
import org.wardrop.solver.Iterate;
import org.wardrop.solver.Settings;

/**
 * Solves one problem again and again inside a side's JVM, as standard input asks. It poses as an algorithm, so that the
 * side's own {@code solve} loads the problem, and it is one class file on the promised API, so that any release runs it.
 */
public final class TimingPlugin implements Algorithm {
    static final String NAME = "wardrop-stopwatch";
    /** The start of a reply, and of the system properties that say what to solve. */
    static final String PREFIX = "stopwatch.";

    static final String WARM_UP = "warm-up";
    static final String SOLVE = "solve";

    private static final double MOST_WARM_UP_SECONDS = 4;
    private static final double QUIET_SECONDS = 0.4;
    /** The code is warm once the compiler works for less than this share of the time. */
    private static final double QUIET_SHARE = 0.1;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "times another algorithm for compare";
    }

    @Override
    public boolean solvesClasses() {
        return true;
    }

    @Override
    public boolean solvesAnyDelay() {
        return true;
    }

    @Override
    public boolean solvesStableDynamics() {
        return true;
    }

    @Override
    public boolean solvesLogit() {
        return true;
    }

    /** Never returns. */
    @Override
    public Iterate start(Context context) {
        PrintStream replies = System.out;
        System.setOut(System.err);
        try (var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            Settings settings = settings();
            for (String request = requests.readLine(); request != null; request = requests.readLine()) {
                StringBuilder reply = new StringBuilder(PREFIX);
                if (request.equals(WARM_UP)) {
                    warmUp(context.problem(), settings);
                } else {
                    Wardrop.solve(context.problem(), settings).trace().forEach(row -> append(row, reply));
                }
                replies.println(reply);
                replies.flush();
            }
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        throw new IllegalStateException("compare has ended");
    }

    private static void append(Checkpoint row, StringBuilder reply) {
        DoubleStream.of(
                        (double) row.iteration(),
                        row.epochs(),
                        row.seconds(),
                        row.objective(),
                        row.relativeGap(),
                        row.boundGap(),
                        (double) row.storedBytes())
                .forEach(value -> reply.append(value).append(' '));
        reply.append(';');
    }

    static List<Checkpoint> trace(String reply) {
        return Pattern.compile(";")
                .splitAsStream(reply.substring(PREFIX.length()))
                .map(row -> Pattern.compile(" ")
                        .splitAsStream(row)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(row -> new Checkpoint((long) row[0], row[1], row[2], row[3], row[4], row[5], (long) row[6]))
                .toList();
    }

    private static void warmUp(Problem problem, Settings settings) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        double end = now() + MOST_WARM_UP_SECONDS;
        for (boolean quiet = false; !quiet && now() < end; ) {
            double start = now();
            long millis = compiler.getTotalCompilationTime();
            while (now() < start + QUIET_SECONDS) {
                Wardrop.solve(
                        problem,
                        settings.maxSeconds(
                                Math.min(MOST_WARM_UP_SECONDS, number("max-seconds", MOST_WARM_UP_SECONDS))));
            }

            quiet = (compiler.getTotalCompilationTime() - millis) / 1e3 < QUIET_SHARE * (now() - start);
        }
    }

    private static double now() {
        return System.nanoTime() / 1e9;
    }

    private static Settings settings() throws ReflectiveOperationException {
        String plugin = System.getProperty(PREFIX + "class");
        Settings settings = plugin == null
                ? Settings.of(System.getProperty(PREFIX + "algorithm"))
                : Settings.of(Class.forName(plugin)
                        .asSubclass(Algorithm.class)
                        .getConstructor()
                        .newInstance());
        String set = PREFIX + "set.";
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith(set)) {
                settings = settings.set(key.substring(set.length()), System.getProperty(key));
            }
        }
        settings = settings.seed((long) number("seed", 1))
                .threads((int) number("threads", 1))
                .maxEpochs(number("max-epochs", Double.POSITIVE_INFINITY))
                .maxSeconds(number("max-seconds", Double.POSITIVE_INFINITY));
        return number("gap", -1) < 0 ? settings : settings.gap(number("gap", 0));
    }

    private static double number(String key, double otherwise) {
        String text = System.getProperty(PREFIX + key);
        return text == null ? otherwise : Double.parseDouble(text);
    }
}
