package dev.soapfilm.numerics;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when it is first wanted. Two threads may both make it, and must then agree. */
public final class Lazy<T> implements Supplier<T> {
    private final Function<Runnable, T> make;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> make) {
        this.make = cancellationCheck -> make.get();
    }

    private Lazy(Function<Runnable, T> make) {
        this.make = make;
    }

    /** For long work, which is given a check to run now and then. */
    public static <T> Lazy<T> cancellable(Function<Runnable, T> make) {
        return new Lazy<>(make);
    }

    @Override
    public T get() {
        return get(() -> {});
    }

    /** If the check throws, nothing is kept, and the next call starts again. */
    public T get(Runnable cancellationCheck) {
        T known = value;
        if (known == null) {
            known = make.apply(cancellationCheck);
            value = known;
        }
        return known;
    }
}
