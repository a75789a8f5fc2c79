package dev.soapfilm.app;

import dev.soapfilm.Tools;
import org.junit.jupiter.api.BeforeEach;

class GpuViewportIT extends ViewportContract {
    @Override
    RendererKind renderer() {
        return RendererKind.GPU;
    }

    @BeforeEach
    void requireOpenGl() {
        Tools.require(driver.window.gpu, "JavaFX 3D");
    }
}
