package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;

/** Takes 3D away from JavaFX, and leaves the choice of renderer to the program. */
class FallbackViewportIT extends ViewportContract {
    @Override
    RendererKind renderer() {
        System.setProperty("prism.order", "sw");
        return RendererKind.AUTO;
    }

    @BeforeEach
    void hasFallenBack() {
        assertThat(driver.window.gpu).isFalse();
    }
}
