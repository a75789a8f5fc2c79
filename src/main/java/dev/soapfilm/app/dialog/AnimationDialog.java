package dev.soapfilm.app.dialog;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.analysis.Sweep;
import dev.soapfilm.app.model.AnalysisSource;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.figure.picture.AnimationSettings;
import dev.soapfilm.figure.picture.Motion;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.io.animation.AnimationFormat;
import dev.soapfilm.scene.Dial;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.NumberText;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Chooses the motion, length, format and size of an exported animation. */
public final class AnimationDialog {
    private static final List<PictureForm.Size> SIZES = List.of(
            new PictureForm.Size("Web page", "960", "540"),
            new PictureForm.Size("Small square", "480", "480"),
            new PictureForm.Size("Slide", "1920", "1080"));

    private AnimationDialog() {}

    /** All that was chosen. */
    public record Choice(AnimationFormat format, AnimationSettings animation, PictureSettings picture) {}

    /** A motion, and for a sweep the dial that it turns. */
    private record Option(Motion motion, @Nullable Dial dial) {
        String label() {
            return dial == null ? motion.label() : "Sweep " + dial.name();
        }
    }

    /** Offers the motions that the film on show has. */
    private static List<Option> options(FilmScene scene, Analysis shown) {
        FilmResult solution = shown.solution();
        return Stream.concat(
                        Stream.of(Motion.values())
                                .filter(motion -> switch (motion) {
                                    case TURNTABLE -> true;
                                    case MORPH -> shown.comparison().isPresent();
                                    case STEPS -> solution != null && solution.iterations() > 0;
                                    case BEND -> shown.isCharted();
                                    case SWEEP -> false;
                                })
                                .map(motion -> new Option(motion, null)),
                        Dial.of(scene).stream().map(dial -> new Option(Motion.SWEEP, dial)))
                .toList();
    }

    public static void show(Window owner, AnalysisSource source, Analysis shown, Consumer<Choice> export) {
        ChoiceBox<Option> motion = Controls.choice("Motion", "", options(source.scene(), shown), Option::label);
        TextField from = Controls.named(new TextField(), "From", "");
        TextField to = Controls.named(new TextField(), "To", "");
        Stream.of(from, to).forEach(field -> field.setPrefColumnCount(5));
        HBox range = Controls.row("From", from, Controls.label("to", "caption"), to);
        motion.valueProperty().subscribe(option -> {
            Dial dial = option.dial();
            if (dial != null) {
                from.setText(Digits.brief(dial.value() == 0 ? dial.low() : 0.5 * dial.value(), 3));
                to.setText(Digits.brief(dial.value() == 0 ? dial.high() : 1.5 * dial.value(), 3));
            }
            Controls.setShown(range, dial != null);
            Optional.ofNullable(range.getScene())
                    .ifPresent(scene -> scene.getWindow().sizeToScene());
        });
        ChoiceBox<AnimationFormat> format =
                Controls.choice("Format", "", List.of(AnimationFormat.values()), AnimationFormat::label);
        TextField seconds =
                Controls.named(new TextField(Digits.brief(AnimationSettings.USUAL_SECONDS, 3)), "Seconds", "");
        TextField fps =
                Controls.named(new TextField(String.valueOf(AnimationSettings.USUAL_FPS)), "Frames a second", "");
        new PictureForm(
                        owner,
                        "Export animation",
                        source,
                        SIZES,
                        Controls.row("Motion", motion),
                        range,
                        Controls.row("Format", format),
                        Controls.row("Seconds", seconds),
                        Controls.row("Frames/s", fps))
                .show(
                        picture -> {
                            Dial dial = motion.getValue().dial();
                            Sweep sweep = dial == null
                                    ? null
                                    : new Sweep(
                                            dial.name(),
                                            NumberText.parse(from.getText()),
                                            NumberText.parse(to.getText()));
                            Choice choice = new Choice(
                                    format.getValue(),
                                    new AnimationSettings(
                                            motion.getValue().motion(),
                                            NumberText.parse(seconds.getText()),
                                            Dialogs.wholeNumber(fps),
                                            sweep),
                                    picture);
                            choice.format().check(picture, choice.animation());
                            return () -> export.accept(choice);
                        },
                        List.of(
                                motion.valueProperty(),
                                from.textProperty(),
                                to.textProperty(),
                                format.valueProperty(),
                                seconds.textProperty(),
                                fps.textProperty()));
    }
}
