package dev.soapfilm.app;

import dev.soapfilm.app.dialog.GalleryDialog;
import dev.soapfilm.app.dialog.InfoDialogs;
import dev.soapfilm.app.dialog.TableDialog;
import dev.soapfilm.app.model.LatestTask;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.LessonBar;
import dev.soapfilm.app.panel.ViewBars;
import dev.soapfilm.colour.Theme;
import dev.soapfilm.io.lesson.Lesson;
import dev.soapfilm.scene.View;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;

/** The menu bar. */
final class Menus {
    private final MainWindow window;
    private final Workbench bench;

    private final LessonBar lessons;
    private final WindowKeys keys;

    Menus(MainWindow window, LessonBar lessons, WindowKeys keys) {
        this.lessons = lessons;
        this.keys = keys;
        this.window = window;
        bench = window.bench;
    }

    MenuBar bar() {
        MenuBar bar = new MenuBar(file(), edit(), view(), learn(), help());
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private Menu file() {
        Documents documents = window.documents;
        Menu recent = new Menu("Open recent");
        Runnable list = () -> {
            recent.getItems()
                    .setAll(documents.recent.stream()
                            .map(name -> item(name, "", () -> documents.open(Path.of(name))))
                            .toList());
            recent.setDisable(documents.recent.isEmpty());
        };
        documents.recent.subscribe(list);
        list.run();
        return menu(
                "_File",
                item("New", "Shortcut+N", documents::startAfresh),
                item("Open…", "Shortcut+O", documents::open),
                recent,
                item("Choose another wire…", "Shortcut+G", () -> GalleryDialog.show(window.stage, bench)),
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", documents::save),
                item("Save as…", "Shortcut+Shift+S", documents::saveAs),
                new SeparatorMenuItem(),
                item("Export image…", "Shortcut+E", window.exports::image),
                item("Copy image", "Shortcut+Shift+C", window.exports::copyImage),
                item("Export animation…", "Shortcut+Shift+A", window.exports::animation),
                item("Export web page…", "", () -> lessons.shown()
                        .ifPresentOrElse(window.exports::webPage, window.exports::webPage)),
                item("Export mesh…", "Shortcut+Shift+E", window.exports::mesh),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", window.stage::close));
    }

    private Menu edit() {
        MenuItem undo = item("Undo", "Shortcut+Z", unlessHandled(bench.model::undo));
        MenuItem redo = item("Redo", "Shortcut+Shift+Z", unlessHandled(bench.model::redo));
        undo.disableProperty().bind(bench.model.nothingToUndo());
        redo.disableProperty().bind(bench.model.nothingToRedo());
        return menu(
                "_Edit",
                undo,
                redo,
                new SeparatorMenuItem(),
                item("Copy corners", "Shortcut+C", outsideFields(window.documents::copyCorners)),
                item(
                        "Paste corners",
                        "Shortcut+V",
                        outsideFields(() -> window.documents.take(Clipboard.getSystemClipboard()))));
    }

    /** On macOS the system's menu bar gets a key even after the window has consumed it (JDK-8087863). */
    private Runnable unlessHandled(Runnable action) {
        return () -> {
            if (!keys.hasJustTravelled()) {
                action.run();
            }
        };
    }

    /** A text field lets these shortcuts through after using them itself. */
    private Runnable outsideFields(Runnable action) {
        return () -> {
            if (!keys.isTypingShortcut()) {
                action.run();
            }
        };
    }

    private Menu view() {
        Menu menu = menu("_View");
        ToggleGroup group = new ToggleGroup();
        for (View view : View.values()) {
            RadioMenuItem item = wired(
                    new RadioMenuItem(view.label()),
                    "Shortcut+" + (menu.getItems().size() + 1),
                    () -> bench.showView(view));
            bench.watchFilm(analysis -> item.setVisible(analysis.obstacle(view).isEmpty()));
            item.setToggleGroup(group);
            bench.model.watch(scene -> scene.display().view() == view, item::setSelected);
            menu.getItems().add(item);
        }
        Menu camera = new Menu("Camera");
        camera.getItems().addAll(ViewBars.cameraItems(bench.model));
        CheckMenuItem dark = wired(
                new CheckMenuItem("Dark theme"),
                "Shortcut+D",
                () -> bench.theme.set(bench.theme.get() == Theme.DARK ? Theme.LIGHT : Theme.DARK));
        bench.theme.subscribe(theme -> dark.setSelected(theme == Theme.DARK));

        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("Next look", "Shortcut+L", () -> ViewBars.nextLook(bench)),
                        item("Fit", "Shortcut+F", bench.model::fit),
                        camera,
                        toggle("Turntable", "Shortcut+T", bench.turning),
                        new SeparatorMenuItem(),
                        dark,
                        toggle("Presentation mode", "F5", bench.presenting));
        return menu;
    }

    private Menu learn() {
        Menu menu = menu(
                "_Learn",
                item("Open a lesson…", "", () -> window.files
                        .chooseToOpen("Open a lesson", "Lessons", List.of("json", "html"))
                        .ifPresent(file -> window.files.run("Not opened", () -> Lesson.open(file), lessons::start))),
                new SeparatorMenuItem(),
                item("Table 1 of the paper…", "", () -> TableDialog.show(window.stage, bench)),
                item("Schwarz's surface…", "", () -> InfoDialogs.schwarz(window.stage, bench)));

        LatestTask reading = bench.task("lessons");
        reading.submit(ticket -> {
            List<Lesson.BuiltIn> builtIn = Lesson.offered();
            ticket.deliver(() -> menu.getItems()
                    .addAll(
                            0,
                            builtIn.stream()
                                    .map(lesson -> item(
                                            lesson.title(),
                                            "",
                                            () -> reading.submit(opening -> {
                                                Lesson opened = lesson.open();
                                                opening.deliver(() -> lessons.start(opened));
                                            })))
                                    .toList()));
        });
        return menu;
    }

    private Menu help() {
        return menu(
                "_Help",
                item("Mouse and keyboard…", "F1", () -> InfoDialogs.shortcuts(window.stage)),
                item("About Soapfilm", "", () -> InfoDialogs.about(window.stage, window.gpu)));
    }

    private static Menu menu(String title, MenuItem... items) {
        return new Menu(title, null, items);
    }

    private static MenuItem item(String text, String shortcut, Runnable action) {
        return wired(new MenuItem(text), shortcut, action);
    }

    private static CheckMenuItem toggle(String text, String shortcut, BooleanProperty property) {
        CheckMenuItem item = wired(new CheckMenuItem(text), shortcut, () -> {});
        item.selectedProperty().bindBidirectional(property);
        return item;
    }

    private static <T extends MenuItem> T wired(T item, String shortcut, Runnable action) {
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(shortcut));
        }
        return item;
    }
}
