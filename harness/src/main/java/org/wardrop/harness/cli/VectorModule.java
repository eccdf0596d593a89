package org.wardrop.harness.cli;

import org.wardrop.model.Problem;

/**
 * Adds the incubating Vector API to a JVM that was started without it. A jar's manifest cannot ask for a module, but it
 * can export the JDK's own loader of modules, and so can {@code .mvn/jvm.config}.
 */
final class VectorModule {
    /**
     * Until the JIT has compiled it, the vector kernel is far slower than the scalar one. That costs most of a second,
     * which it wins back at some 2 ns for each origin, link and epoch.
     */
    private static final double BREAK_EVEN = 4e8;

    private VectorModule() {}

    static void loadIfItPays(Problem problem, double epochs) {
        if (epochs * problem.originCount() * problem.network().linkCount() < BREAK_EVEN) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException refused) {
            // The scalar kernel gives the same bits, and the summary names the kernel that ran.
        }
    }
}
