package dev.soapfilm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Tools;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar and scripts/run among a shell's redirections, locales and links. */
@EnabledOnOs(OS.LINUX)
class ShellIT {
    @TempDir
    Path folder;

    /** The shell spells the umlaut, so that the locale of these tests does not matter. */
    private Tools.Run shell(String commands) throws Exception {
        String start =
                "java=$1 root=$2 u=$'\\303\\274'; soapfilm() { \"$java\" -jar \"$root/target/soapfilm.jar\" \"$@\"; };"
                        + " printf 'r,d\\n1,1\\n' | tee in.csv >$u.csv; ";
        return Tools.run(
                folder,
                "",
                "bash",
                "-c",
                start + commands,
                "bash",
                Tools.java(),
                Path.of("").toAbsolutePath().toString());
    }

    @Test
    void standardOutputByNameKeepsTheLog() throws Exception {
        assertThat(shell("echo earlier >log; { soapfilm batch in.csv -o /dev/stdout; echo later; } >>log;"
                                + " soapfilm batch in.csv -o /dev/fd/3 3>>log; cat log")
                        .output())
                .matches("earlier\nname,.*\n1,.*,ok\nlater\nname,.*\n1,.*,ok\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "soapfilm batch $u.csv",
                "mkdir $u; cp in.csv $u; cd $u; soapfilm batch in.csv",
                "mkdir $u; cd $u; soapfilm export -o a.obj"
            })
    void aNameOutsideTheLocaleIsBlamedOnTheLocale(String commands) throws Exception {
        Tools.Run run = shell("export LC_ALL=C; " + commands);
        assertThat(run.output()).hasLineCount(1).contains("locale", "LC_ALL=C.UTF-8");
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void theScriptRunsThroughALinkInTheCLocale() throws Exception {
        Tools.Run run = shell("ln -s \"$root\" checkout; mkdir bin; ln -s ../checkout/scripts/run bin/soapfilm;"
                + " CDPATH=. LC_ALL=C bin/soapfilm batch $u.csv; rm checkout");
        assertThat(run.output()).contains("\n1,1.280789275273").endsWith(",ok\n");
    }

    @Test
    void javaFxLoadsWhenTheLocaleCannotSpellTheHomeFolder() throws Exception {
        Tools.Run run = shell("LC_ALL=C \"$java\" -Duser.home=\"$PWD/$u\" -jar \"$root/target/soapfilm.jar\"");
        assertThat(run.output()).hasLineCount(1).contains("no display");
    }

    @Test
    void theScriptStartsJavaWithoutAClassArchive() throws Exception {
        Tools.Run run = shell("JAVA_TOOL_OPTIONS=-Xshare:off \"$root/scripts/run\" --preset none");
        assertThat(run.output()).contains("preset", "none");
        assertThat(run.exitCode()).isEqualTo(2);
    }
}
