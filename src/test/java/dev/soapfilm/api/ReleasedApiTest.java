package dev.soapfilm.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.soapfilm.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The fixture was printed by {@link Signatures} from the released jar. */
class ReleasedApiTest {
    @Test
    void everyReleasedSignatureIsStillThere() throws IOException, ClassNotFoundException {
        List<String> released = Fixtures.text("api/released-1.0.0.txt").lines().toList();
        List<String> types = released.stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .distinct()
                .toList();
        assertThat(types).filteredOn(type -> !type.contains("$")).hasSize(20);
        List<String> present = new ArrayList<>();
        for (String type : types) {
            present.addAll(Signatures.of(Class.forName(type)));
        }
        assertThat(present).containsAll(released);
    }

    @Test
    @Tag("slow")
    void everyMemberOfTheApiHasJavadoc() throws IOException {
        List<Path> sources = Pattern.compile("<include>(dev/soapfilm/.*?)</include>")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .map(match -> Path.of("src", "main", "java").resolve(match.group(1)))
                .toList();
        assertThat(sources).hasSizeGreaterThanOrEqualTo(20);
        javax.tools.JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> bare = new ArrayList<>();
        try (javax.tools.StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
            Trees trees = Trees.instance(task);
            for (CompilationUnitTree unit : task.parse()) {
                ClassTree type = (ClassTree) unit.getTypeDecls().get(0);
                Stream.concat(Stream.of(type), type.getMembers().stream().filter(member -> isApi(type, member)))
                        .filter(member -> trees.getDocComment(trees.getPath(unit, member)) == null)
                        .forEach(member -> bare.add(type.getSimpleName() + ": "
                                + member.toString().strip().lines().findFirst().orElse("")));
            }
        }
        assertThat(bare).isEmpty();
    }

    private static boolean isApi(ClassTree type, Tree member) {
        String modifiers = member instanceof MethodTree method
                ? method.getModifiers().toString()
                : member instanceof VariableTree field
                        ? field.getModifiers().toString()
                        : member instanceof ClassTree nested
                                ? nested.getModifiers().toString()
                                : "private";
        return !modifiers.contains("@Override")
                && (modifiers.contains("public")
                        || (type.getKind() == Tree.Kind.INTERFACE && !modifiers.contains("private")));
    }
}
