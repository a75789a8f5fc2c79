package dev.soapfilm.app.panel;

import static java.util.Objects.requireNonNull;

import dev.soapfilm.analysis.Analysis;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.scene.View;
import dev.soapfilm.text.PlainWords;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;

/** The views that the film has, above the picture: the main ones as buttons, and the rest in a menu. */
public final class ViewTabs extends HBox {
    private static final List<View> MAIN =
            List.of(View.BILINEAR, View.MINIMAL, View.DIFFERENCE, View.MEAN_CURVATURE, View.ALL);

    private final Workbench bench;
    private final Segments<View> tabs;
    private final MenuButton more = Controls.named(new MenuButton("More"), "More views", "");
    private final Map<View, MenuItem> items = new EnumMap<>(View.class);
    private Predicate<View> offered = view -> true;

    public ViewTabs(Workbench bench) {
        super(6);
        this.bench = bench;
        tabs = new Segments<>(
                "View", "", MAIN, view -> view == View.ALL ? view.label() : view.key(), View::label, bench::showView);
        Stream.of(View.values())
                .forEach(view -> items.put(view, Controls.item(view.label(), () -> bench.showView(view))));
        more.getItems().setAll(items.values());
        getChildren().addAll(tabs, more);
        setMinWidth(0);
        setAlignment(Pos.CENTER);
        getStyleClass().add("view-bar");
        bench.watchFilm(this::offer);
        bench.model.watch(scene -> scene.display().view(), view -> update());
        widthProperty().subscribe(() -> Platform.runLater(this::update));
    }

    private void offer(Analysis analysis) {
        offered = view -> analysis.obstacle(view).isEmpty();
        tabs.offer(offered);
        String name = PlainWords.capitalised(analysis.comparisonName());
        tabs.rename(View.BILINEAR, name.split(" ", -1)[0]);
        requireNonNull(items.get(View.BILINEAR)).setText(name);
        update();
    }

    private void update() {
        View chosen = bench.model.scene().display().view();
        View shown = offered.test(chosen) ? chosen : View.MINIMAL;
        // In a narrow window the menu alone holds the views.
        Controls.setShown(tabs, getWidth() == 0 || getWidth() > 1.25 * tabs.prefWidth(-1));
        Predicate<View> inMenu = view -> !tabs.isVisible() || !MAIN.contains(view);
        items.forEach((view, item) -> item.setVisible(offered.test(view) && inMenu.test(view)));
        tabs.show(shown);
        more.setText(inMenu.test(shown) ? shown.label() : "More");
        more.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), inMenu.test(shown));
    }
}
