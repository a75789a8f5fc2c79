package dev.soapfilm.io;

/** Libraries and thread pools wrap an OutOfMemoryError in exceptions of their own, which would blame something else. */
public final class OutOfMemory {
    public static final String ADVICE = "There is not enough memory; ask for less, or give Java more with -Xmx.";

    private OutOfMemory() {}

    public static boolean caused(Throwable failure) {
        return failure instanceof OutOfMemoryError || (failure.getCause() != null && caused(failure.getCause()));
    }
}
