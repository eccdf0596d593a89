package org.wardrop.routing;

/**
 * Relaxes arcs for several origins at once. A slot's values lie side by side, one per lane, at {@code slot * lanes()}.
 * Distances are {@link Bits}. Every kernel gives the same bits.
 */
interface Kernel {
    /** The parent of a slot whose distance no falling arc lowered. */
    long NO_PARENT = -1;

    /** The vector kernel if the JVM has the incubating Vector API and the processor has wide vectors. */
    static Kernel best() {
        // Without the optimising compiler the Vector API is emulated, at a hundredth of the speed.
        String mode = System.getProperty("java.vm.info", "");
        if (mode.contains("emulated-client") || mode.contains("interpreted")) {
            return new ScalarKernel();
        }
        try {
            loadVectorModule();
            Kernel vector = Class.forName("org.wardrop.routing.VectorKernel")
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return vector.lanes() >= 4 ? vector : new ScalarKernel();
        } catch (ReflectiveOperationException | LinkageError absent) {
            return new ScalarKernel();
        }
    }

    /**
     * A JVM that is started with the module takes a tenth longer over a small solve. So the command only lets us add it later, in the way
     * that the JDK adds its own optional modules. In any other JVM without the module, this fails.
     */
    private static void loadVectorModule() throws ReflectiveOperationException {
        String module = "jdk.incubator.vector";
        if (ModuleLayer.boot().findModule(module).isEmpty()) {
            synchronized (Kernel.class) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, module);
            }
        }
    }

    String name();

    int lanes();

    /** Offers the slot's distances along its arcs, and makes an arc the parent wherever it lowers one. */
    void climb(Arcs rising, int slot, long[] distances, long[] parents);

    /** For {@code slots[from]} up to {@code slots[to]}: takes the best of its arcs' offers, and the first such arc as parent. */
    void sweep(Arcs falling, int[] slots, int from, int to, long[] distances, long[] parents);

    /** The same without parents. */
    void measure(Arcs falling, int[] slots, int from, int to, long[] distances);

    /** Gives every lane of the first {@code count} slots this value. */
    void fill(int[] slots, int count, long[] values, long value);

    /** Fills in one word of {@link Distances#slack} for every lane. */
    void findSlack(Distances distances, int word);

    /** For the slots of a sweep backwards: adds a slot's load to its parent arc, and to the slot that the arc comes from. */
    void push(Arcs falling, int[] slots, int from, int to, long[] parents, long[] slotLoad, long[] arcLoad);
}
