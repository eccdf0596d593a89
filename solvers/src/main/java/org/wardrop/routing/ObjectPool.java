package org.wardrop.routing;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Keeps working memory for the oracle's threads, making only as much as is in use at once. */
public final class ObjectPool<T> {
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();
    private final Supplier<T> maker;

    public ObjectPool(Supplier<T> maker) {
        this.maker = maker;
    }

    public T borrow() {
        T spare = idle.poll();
        return spare == null ? maker.get() : spare;
    }

    public void giveBack(T memory) {
        idle.add(memory);
    }

    /** All that is not lent out. */
    public Iterable<T> idle() {
        return idle;
    }
}
