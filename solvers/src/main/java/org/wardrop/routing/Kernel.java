package org.wardrop.routing;

/**
 * The two passes over the falling arcs, for several origins at once. A slot's values lie side by side, one per lane, at
 * {@code slot * lanes()}. Distances are the bits of doubles, which for numbers that are not negative are ordered as the
 * numbers are. Every kernel gives the same bits.
 */
interface Kernel {
    /** The parent of a slot whose distance no falling arc lowered. */
    long NO_PARENT = -1;

    /** The vector kernel if the JVM has the incubating Vector API and the processor has wide vectors. */
    static Kernel best() {
        try {
            Class.forName("jdk.incubator.vector.LongVector", false, Kernel.class.getClassLoader());
            Kernel vector = Class.forName("org.wardrop.routing.VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return vector.lanes() >= 4 ? vector : new ScalarKernel();
        } catch (ReflectiveOperationException | LinkageError absent) {
            return new ScalarKernel();
        }
    }

    String name();

    int lanes();

    /** For each slot in ascending order: lowers its distance along its arcs, and notes the first best one as parent. */
    void sweep(Arcs falling, long[] distances, long[] parents, int from, int to);

    /** For each slot in descending order: adds its load to its parent arc, and to the slot that the arc comes from. */
    void push(Arcs falling, long[] parents, long[] slotLoad, long[] arcLoad, int from, int to);
}
