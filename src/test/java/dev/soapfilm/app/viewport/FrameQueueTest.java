package dev.soapfilm.app.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class FrameQueueTest {
    private final FrameQueue<String> queue = new FrameQueue<>();

    @Test
    void aLoneFrameIsShownAtTheNextRefresh() {
        add("first", 0);
        assertThat(queue.takeDue()).containsExactly("first");
        add("second", 500);
        assertThat(queue.takeDue()).containsExactly("second");
        assertThat(queue.takeDue()).isEmpty();
    }

    @Test
    void framesAskedForARefreshApartGetARefreshEach() {
        add("late", 0);
        add("early", 17);
        assertThat(queue.takeDue()).containsExactly("late");
        assertThat(queue.isEmpty()).isFalse();
        assertThat(queue.takeDue()).containsExactly("early");
        assertThat(queue.isEmpty()).isTrue();
    }

    @Test
    void aQuickMouseAlwaysSeesItsNewestFrame() {
        add("first", 0);
        add("second", 8);
        add("third", 16);
        assertThat(queue.takeDue()).containsExactly("first", "second", "third");
    }

    @Test
    void afterAStallThePictureIsAtMostOneFrameBehind() {
        for (int frame = 0; frame < 4; frame++) {
            add("frame " + frame, 17L * frame);
        }
        assertThat(queue.takeDue()).containsExactly("frame 0", "frame 1", "frame 2");
        assertThat(queue.takeDue()).containsExactly("frame 3");
    }

    @Test
    void theFineFrameDoesNotWaitBehindItsOwnDraft() {
        add("draft", 40);
        add("fine", 40);
        assertThat(queue.takeDue()).containsExactly("draft", "fine");
    }

    private void add(String frame, long askedMillis) {
        queue.add(frame, TimeUnit.MILLISECONDS.toNanos(askedMillis));
    }
}
