package dev.soapfilm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.soapfilm.geometry.Quadrilateral;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.scene.FilmScene;
import dev.soapfilm.scene.Preset;
import dev.soapfilm.scene.part.CornerPart;
import dev.soapfilm.wire.Names;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

/** The columns show what the film has, and nothing else. */
class PanelsIT extends WindowFixture {
    private static final List<String> OPTIONAL = List.of(
            "r",
            "h",
            "n",
            "cells",
            "all-six-edges",
            "view-difference",
            "coordinates-section",
            "method-section",
            "compare-the-surfaces-section",
            "bend-and-repeat-section",
            "plots-section",
            "replay-the-steps-section",
            "area-rules-section",
            "probe-section");

    private static List<String> shown() {
        return OPTIONAL.stream().filter(WindowFixture::isShown).toList();
    }

    /** The robot cannot type brackets on every keyboard layout. */
    private void type(String id, String text) {
        TextInputControl field = (TextInputControl) Driver.find(id);
        Driver.run(() -> {
            field.requestFocus();
            field.setText(text);
        });
        driver.keys(KeyCode.ENTER);
        driver.settle();
    }

    private void assertNoFieldClips() {
        Driver.run(() -> driver.window
                .stage
                .getScene()
                .getRoot()
                .lookupAll(".number")
                .forEach(node -> {
                    TextField field = (TextField) node;
                    assertThat(field.lookup(".text").getLayoutBounds().getWidth())
                            .as(field.getText())
                            .isLessThanOrEqualTo(
                                    field.getWidth() - field.snappedLeftInset() - field.snappedRightInset());
                }));
    }

    @Test
    void aControlAppearsOnlyWhereItDoesSomething() {
        assertThat(OPTIONAL).filteredOn(id -> !isShown(id)).containsExactly("h", "cells", "probe-section");

        driver.load(Preset.PRISM.scene());
        assertThat(shown())
                .containsExactly(
                        "h", "n", "coordinates-section", "method-section", "plots-section", "replay-the-steps-section");
        unfold("lines-angles-and-forces");
        Driver.await(
                "the layers",
                () -> !Driver.lookup("threads-rulings-").orElseThrow().isVisible());
        assertThat(isShown("angles-where-films-meet")).isTrue();

        driver.load(Preset.GYROID.galleryScene());
        assertThat(shown()).containsExactly("cells");
        assertThat(Driver.text("wire-name")).isEqualTo("Gyroid");
    }

    @Test
    void aNameInACornerGetsASliderWhoseRangeHoldsThroughADrag() {
        unfold("coordinates");
        type("corner-a-z", "0.25*sin(k) - 0.123456");
        assertThat(driver.scene().boundary().parts().get(0).corners().get(0).z())
                .isCloseTo(0.25 * Math.sin(1) - 0.123456, within(1e-15));
        type("corner-a-x", "-1.23456789e-7");
        assertNoFieldClips();

        Slider slider = (Slider) Driver.find("k");
        double top = Driver.get(slider::getMax);
        driver.drag(Driver.centre(slider), Driver.centre(slider).add(200, 0), MouseButton.PRIMARY);
        driver.settle();
        assertThat(driver.scene().boundary().parameters()).containsEntry("k", top);
        assertThat(Driver.get(slider::getMax)).isEqualTo(top);
        assertShowsTheAreaOf(
                Quadrilateral.of(-1.23456789e-7, 0, 0.25 * Math.sin(top) - 0.123456, 1, 0, 1, 1, 1, 0, 0, 1, 1));

        type("corner-a-z", "0");
        assertThat(isShown("k")).isFalse();
    }

    @Test
    void theTableReachesEachOfTwoThousandCornersAndNothingMovesWithTheSelection() {
        List<Vec3> corners = IntStream.range(0, 2000)
                .mapToObj(k -> new Vec3(Math.cos(k * Math.PI / 1000), Math.sin(k * Math.PI / 1000), 0))
                .toList();
        unfold("coordinates");
        Driver.run(() -> driver.bench.model.load(FilmScene.DEFAULT
                .withBoundary(Boundary.of(CornerPart.of(corners)))
                .fitted()));
        driver.settle();
        Region bar = (Region) Driver.find("first-corner-shown");
        assertThat(Driver.get(bar::getWidth)).isGreaterThan(4);
        Point2D before = Driver.centre(Driver.find("drag-free"));

        Driver.run(() -> driver.bench.selectedHandle.set(1999));
        driver.settle();

        assertThat(Driver.text("corner-" + Names.corner(1999).toLowerCase(Locale.ROOT) + "-y"))
                .isEqualTo("-0.0031");
        assertThat(Driver.centre(Driver.find("drag-free"))).isEqualTo(before);
        assertNoFieldClips();
    }

    @Test
    void allDigitsStayOpenInTheNextWindow() {
        assertThat(isShown("film-area")).isFalse();
        driver.click("all-digits-error-and-time-section");
        driver.close();
        driver = new Driver(renderer(), FilmScene.DEFAULT, home);

        assertThat(isShown("film-area")).isTrue();
    }

    @Test
    void theDialogsOfferASweepAndPreviewTheWireWithAHandle() {
        driver.menu("Export animation");
        pick("motion", "Sweep d");
        assertThat(List.of(Driver.text("from"), Driver.text("to"))).containsExactly("0.5", "1.5");
        driver.closeDialogs();

        driver.menu("Export mesh");
        ImageView preview = (ImageView) Driver.find("preview");
        Driver.await("the film's preview", () -> preview.getImage() != null);
        Image film = Driver.get(preview::getImage);
        assertThat(Driver.text("rods-unit")).isEqualTo("units");
        pick("surface", "The wire with a handle");
        Driver.await(
                "the wire's preview",
                () -> preview.getImage() != null && !preview.getImage().equals(film));
        assertThat(Driver.text("rods-unit")).isEqualTo("mm");
        assertThat(Driver.text("size")).contains("80").endsWith(" mm");
        assertThat(isShown("thickness")).isFalse();
        driver.closeDialogs();
    }

    private static void pick(String id, String start) {
        ChoiceBox<?> box = (ChoiceBox<?>) Driver.find(id);
        Driver.run(() -> pick(box, start));
    }

    private static <T> void pick(ChoiceBox<T> box, String start) {
        box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).startsWith(start))
                .findFirst()
                .orElseThrow());
    }
}
