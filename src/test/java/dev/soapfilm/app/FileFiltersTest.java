package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.stage.FileChooser.ExtensionFilter;
import org.junit.jupiter.api.Test;

class FileFiltersTest {
    @Test
    void gtkListsEndingsInAnyCaseAndCanListEverything() {
        List<ExtensionFilter> filters = FileFilters.toOpen("Linux", "Drawings", List.of("dxf", "obj"));
        assertThat(listed(filters.get(0))).containsExactly("a.dxf", "A.DXF", "b.Obj");
        assertThat(listed(filters.get(1))).containsExactly("a.dxf", "A.DXF", "b.Obj", "c.dat", "corners");
    }

    @Test
    void otherSystemsGetPlainPatterns() {
        assertThat(FileFilters.toOpen("Windows 11", "Drawings", List.of("dxf")))
                .flatMap(ExtensionFilter::getExtensions)
                .containsExactly("*.dxf", "*.*");
    }

    private static Stream<String> listed(ExtensionFilter filter) {
        return Stream.of("a.dxf", "A.DXF", "b.Obj", "c.dat", "corners").filter(name -> filter.getExtensions().stream()
                .anyMatch(glob ->
                        FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(name))));
    }
}
