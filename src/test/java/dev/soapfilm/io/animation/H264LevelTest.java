package dev.soapfilm.io.animation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class H264LevelTest {
    /** Broadcast and disc formats are known by these levels. */
    @ParameterizedTest
    @CsvSource({
        "1920, 1080, 30, 20, 40",
        "1920, 1080, 30, 40, 41",
        "1920, 1080, 60, 20, 42",
        "2560, 1440, 30, 20, 50",
        "3840, 2160, 30, 20, 51",
        "2304, 4096, 25, 20, 51",
        "3840, 2160, 60, 20, 52"
    })
    void isTheLowestThatHoldsTheVideo(int width, int height, int fps, long megabits, int code) {
        assertThat(H264Level.lowest(width, height, fps, megabits * 1_000_000).code())
                .isEqualTo(code);
    }
}
