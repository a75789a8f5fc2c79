package dev.soapfilm.app.viewport;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Hands finished frames to the screen's refreshes. Frames take varying times to draw, so of two that were asked for a
 * refresh apart, both may be ready for the same one and none for the next. The second then waits its turn. Frames that are
 * asked for faster than the screen can show them never wait: the newest is shown.
 */
final class FrameQueue<T> {
    /** Three quarters of a refresh at 60 Hz. */
    private static final long APART = TimeUnit.MILLISECONDS.toNanos(12);

    private final Deque<T> waiting = new ArrayDeque<>();
    private long lastAsked;
    private boolean lastIsApart;

    /** {@code asked} is on the clock of System.nanoTime. */
    synchronized void add(T frame, long asked) {
        lastIsApart = !waiting.isEmpty() && asked - lastAsked >= APART;
        lastAsked = asked;
        waiting.add(frame);
    }

    /** The frames that this refresh uses up, of which the last is to be seen. At most one stays behind. */
    synchronized List<T> takeDue() {
        List<T> due = new ArrayList<>();
        while (waiting.size() > (lastIsApart ? 1 : 0)) {
            due.add(waiting.remove());
        }
        lastIsApart = false;
        return due;
    }

    synchronized boolean isEmpty() {
        return waiting.isEmpty();
    }
}
