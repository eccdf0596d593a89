package org.wardrop.python.plugin;

import org.jspecify.annotations.Nullable;
import org.wardrop.solver.Iterate;

/** The Python process that this JVM runs in. Python implements this and the nested interfaces. */
public interface PythonHost {
    /** Imports the file, and returns JSON that {@link PythonAlgorithm#listed} reads. */
    String describe(String file);

    Starter starter(String file, String className);

    /** The processor time of the whole process, since Java cannot see the threads that Python starts. */
    long processorNanos();

    /** Makes one object of an algorithm's class, and lets it find its start point. */
    interface Starter {
        Iterate start(ArrayContext context);
    }

    /** A program that may run in a Python process. */
    interface Guest {
        @Nullable
        PythonHost host();
    }
}
