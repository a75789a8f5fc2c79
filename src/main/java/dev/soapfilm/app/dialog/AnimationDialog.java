package dev.soapfilm.app.dialog;

import dev.soapfilm.app.model.AnalysisSource;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.figure.picture.AnimationSettings;
import dev.soapfilm.figure.picture.Motion;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.io.animation.AnimationFormat;
import dev.soapfilm.text.Digits;
import dev.soapfilm.text.NumberText;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.stage.Window;

/** Chooses the motion, length, format and size of an exported animation. */
public final class AnimationDialog {
    private static final List<PictureForm.Size> SIZES = List.of(
            new PictureForm.Size("Web page", "960", "540"),
            new PictureForm.Size("Small square", "480", "480"),
            new PictureForm.Size("Slide", "1920", "1080"));

    private AnimationDialog() {}

    /** All that was chosen. */
    public record Choice(AnimationFormat format, AnimationSettings animation, PictureSettings picture) {}

    public static void show(Window owner, AnalysisSource source, Consumer<Choice> export) {
        ChoiceBox<Motion> motion = Controls.choice("Motion", "", List.of(Motion.values()), Motion::label);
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
                        Controls.row("Format", format),
                        Controls.row("Seconds", seconds),
                        Controls.row("Frames/s", fps))
                .show(
                        picture -> {
                            Choice choice = new Choice(
                                    format.getValue(),
                                    new AnimationSettings(
                                            motion.getValue(),
                                            NumberText.parse(seconds.getText()),
                                            Dialogs.wholeNumber(fps)),
                                    picture);
                            choice.format().check(picture, choice.animation());
                            return () -> export.accept(choice);
                        },
                        List.of(
                                motion.valueProperty(),
                                format.valueProperty(),
                                seconds.textProperty(),
                                fps.textProperty()));
    }
}
