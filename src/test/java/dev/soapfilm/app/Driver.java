package dev.soapfilm.app;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soapfilm.Tools;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Layout;
import dev.soapfilm.figure.raster.Images;
import dev.soapfilm.film.FilmResult;
import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.scene.FilmScene;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Opens the real window and works it with the system's pointer and keyboard. */
public final class Driver implements AutoCloseable {
    private static final long PATIENCE_SECONDS = Long.getLong("patience", 60);
    private static boolean started;

    final MainWindow window;
    final Workbench bench;
    private final Robot robot;
    private final CountDownLatch closed = new CountDownLatch(1);

    Driver(RendererKind renderer, FilmScene scene, Path home) {
        this(new Startup(scene, null, null, renderer, home, "", true));
    }

    Driver(Startup startup) {
        startToolkit(startup.renderer());
        robot = get(Robot::new);
        window = get(() -> {
            MainWindow made = new MainWindow(new Stage(), startup, closed::countDown);
            made.stage.setX(0);
            made.stage.setY(0);
            made.show();
            return made;
        });
        bench = window.bench;
        find("status");
        focus();
        settle();
    }

    private static synchronized void startToolkit(RendererKind renderer) {
        Tools.require(!System.getProperty("os.name").equals("Linux") || System.getenv("DISPLAY") != null, "a display");
        if (!started) {
            Launcher.prepare(renderer);
            Platform.setImplicitExit(false);
            Platform.startup(() -> {});
            started = true;
        }
    }

    public static <T> T get(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    public static void run(Runnable work) {
        CompletableFuture.runAsync(work, Platform::runLater)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    static void pause(long millis) {
        new CompletableFuture<Boolean>()
                .completeOnTimeout(true, millis, TimeUnit.MILLISECONDS)
                .join();
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!get(condition::getAsBoolean)) {
            assertThat(System.nanoTime() - deadline).as("waiting for " + what).isNegative();
            pause(20);
        }
    }

    /** A screen with no window manager gives the keyboard to nobody unasked. */
    void focus() {
        await("the focus", () -> {
            window.stage.requestFocus();
            return window.stage.isFocused();
        });
    }

    /** Waits for input to arrive, the solves to end and the fine frame to be drawn. */
    void settle() {
        pause(100);
        await(
                "the window to settle",
                () -> bench.isAnswered()
                        && !bench.model.isFraming()
                        && !bench.solver.outcome().exactPending()
                        && window.viewport.isSettled());
        awaitFrame(window.stage.getScene());
    }

    /** Waits until what has been put in the scene is on the screen. */
    public static void awaitFrame(Scene scene) {
        awaitPulse(scene);
        awaitPulse(scene);
        // A snapshot queues behind the frames that are still being drawn.
        run(() -> new Rectangle(1, 1).snapshot(null, null));
        pause(30);
    }

    private static void awaitPulse(Scene scene) {
        CompletableFuture<Boolean> pulsed = new CompletableFuture<>();
        Runnable listener = () -> pulsed.complete(true);
        run(() -> {
            scene.addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        pulsed.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        run(() -> scene.removePostLayoutPulseListener(listener));
    }

    FilmScene scene() {
        return get(bench.model::scene);
    }

    /** The film on show, once the window has settled. */
    FilmResult film() {
        settle();
        return get(() -> requireNonNull(bench.solver.outcome().analysis().solution()));
    }

    void load(FilmScene scene) {
        run(() -> bench.model.load(scene));
        settle();
    }

    /** Looks in dialogs too; call it on the JavaFX thread. */
    static Optional<Node> lookup(String id) {
        return Window.getWindows().stream()
                .flatMap(open -> Stream.ofNullable(open.getScene().lookup("#" + id)))
                .findFirst();
    }

    static Node find(String id) {
        await(id, () -> lookup(id).isPresent());
        return get(() -> lookup(id).orElseThrow());
    }

    static String text(String id) {
        Node node = find(id);
        return get(() -> node instanceof TextField field ? field.getText() : ((Labeled) node).getText());
    }

    static Point2D centre(Node node) {
        return get(() -> node.localToScreen(
                node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY()));
    }

    Point2D onScreen(Vec3 pixel) {
        return get(() -> window.viewport.localToScreen(pixel.x(), pixel.y()));
    }

    Layout layout() {
        return get(() -> window.viewport.shownLayout().orElseThrow());
    }

    void move(Point2D to) {
        run(() -> robot.mouseMove(to));
    }

    void press(Point2D at, MouseButton button) {
        move(at);
        pause(40);
        run(() -> robot.mousePress(button));
        pause(40);
    }

    void release(MouseButton button) {
        run(() -> robot.mouseRelease(button));
        pause(60);
    }

    void click(Point2D at) {
        press(at, MouseButton.PRIMARY);
        release(MouseButton.PRIMARY);
    }

    void doubleClick(Point2D at) {
        move(at);
        pause(40);
        run(() -> IntStream.range(0, 2).forEach(k -> robot.mouseClick(MouseButton.PRIMARY)));
    }

    void click(String id) {
        Node node = find(id);
        awaitPulse(window.stage.getScene());
        awaitPulse(window.stage.getScene());
        click(node instanceof TitledPane pane ? get(() -> pane.localToScreen(60, 14)) : centre(node));
    }

    void glide(Point2D from, Point2D to) {
        for (int step = 1; step <= 8; step++) {
            move(from.interpolate(to, step / 8.0));
            pause(25);
        }
    }

    void drag(Point2D from, Point2D to, MouseButton button) {
        press(from, button);
        glide(from, to);
        release(button);
    }

    void wheel(int notches) {
        run(() -> robot.mouseWheel(notches));
    }

    /** Presses the keys in order and lets them go in reverse. */
    void keys(KeyCode... keys) {
        run(() -> {
            Stream.of(keys).forEach(robot::keyPress);
            IntStream.range(0, keys.length).forEach(k -> robot.keyRelease(keys[keys.length - 1 - k]));
        });
        pause(60);
    }

    /** Holds a key down while something else is done. */
    void holding(KeyCode key, Runnable meanwhile) {
        run(() -> robot.keyPress(key));
        try {
            meanwhile.run();
        } finally {
            run(() -> robot.keyRelease(key));
        }
    }

    void shortcut(KeyCode key) {
        keys(System.getProperty("os.name").startsWith("Mac") ? KeyCode.META : KeyCode.CONTROL, key);
    }

    /** Types digits, signs and lower-case letters over a field's text, then Enter. */
    void enter(String id, String text) {
        click(id);
        shortcut(KeyCode.A);
        Map<Character, KeyCode> signs = Map.of('.', KeyCode.PERIOD, ',', KeyCode.COMMA, '-', KeyCode.MINUS);
        text.chars()
                .forEach(c -> keys(signs.getOrDefault(
                        (char) c, KeyCode.getKeyCode(Character.toString(Character.toUpperCase(c))))));
        keys(KeyCode.ENTER);
    }

    /** Fires the menu item whose text starts with this. */
    void menu(String start) {
        Supplier<Optional<MenuItem>> wanted =
                () -> items(((MenuBar) window.stage.getScene().lookup(".menu-bar")).getMenus())
                        .filter(item -> item.getText() != null && item.getText().startsWith(start))
                        .findFirst();
        await(start, () -> wanted.get().isPresent());
        run(() -> wanted.get().orElseThrow().fire());
    }

    /** Fires the item of a menu button whose text starts with this. */
    void choose(String id, String start) {
        MenuButton button = (MenuButton) find(id);
        run(() -> button.getItems().stream()
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    /** Waits for its first page, which must differ from the page on show. */
    void startLesson(String title) {
        Labeled text = (Labeled) find("lesson-text");
        String before = get(text::getText);
        menu(title);
        await(title, () -> !Objects.equals(text.getText(), before));
    }

    private static Stream<MenuItem> items(List<? extends MenuItem> items) {
        return items.stream().flatMap(item -> item instanceof Menu menu ? items(menu.getItems()) : Stream.of(item));
    }

    void closeDialogs() {
        run(() -> List.copyOf(Window.getWindows()).stream()
                .filter(open -> !open.equals(window.stage))
                .forEach(Window::hide));
        focus();
    }

    /** The pixels that the screen really shows of a node. */
    BufferedImage capture(Node node) {
        return get(() -> {
            Point2D corner = node.localToScreen(0, 0);
            Image shot = robot.getScreenCapture(
                    null,
                    Math.rint(corner.getX()),
                    Math.rint(corner.getY()),
                    node.getLayoutBounds().getWidth(),
                    node.getLayoutBounds().getHeight());
            BufferedImage image =
                    new BufferedImage((int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
            shot.getPixelReader()
                    .getPixels(
                            0,
                            0,
                            image.getWidth(),
                            image.getHeight(),
                            PixelFormat.getIntArgbInstance(),
                            Images.pixels(image),
                            0,
                            image.getWidth());
            return image;
        });
    }

    /** Fails if an unexpected error has been reported. */
    @Override
    public void close() {
        String error = get(
                () -> lookup("message").map(node -> ((Labeled) node).getText()).orElse(""));
        run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        await("the last file", () -> closed.getCount() == 0);
        assertThat(error).isEmpty();
    }
}
