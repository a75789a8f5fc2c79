package dev.soapfilm.numerics;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;

/** Keeps tables that depend on a size alone. A solve needs a few, but a sweep of N would pile up a hundred megabytes. */
public final class TableCache<T> {
    private static final int CAPACITY = 24;

    private final ConcurrentMap<Integer, T> tables = new ConcurrentHashMap<>();

    public T get(int key, Supplier<T> make) {
        T table = tables.get(key);
        if (table == null) {
            if (tables.size() >= CAPACITY) {
                tables.clear();
            }
            table = make.get();
            tables.put(key, table);
        }
        return table;
    }
}
