package dev.soapfilm.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A stream that runs a cancellation check before it writes each block. */
public final class CancellableStream extends FilterOutputStream {
    private final Runnable cancellationCheck;

    public CancellableStream(OutputStream out, Runnable cancellationCheck) {
        super(out);
        this.cancellationCheck = cancellationCheck;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        cancellationCheck.run();
        out.write(bytes, offset, length);
    }
}
