package dev.soapfilm.app.dialog;

import dev.soapfilm.analysis.TableText;
import dev.soapfilm.app.model.Framing;
import dev.soapfilm.app.model.SceneModel;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.app.panel.Controls;
import dev.soapfilm.geometry.Family;
import dev.soapfilm.scene.Boundary;
import dev.soapfilm.solve.Algorithm;
import dev.soapfilm.solve.Listeners;
import dev.soapfilm.solve.SolverChoice;
import dev.soapfilm.solve.paper.TableRow;
import dev.soapfilm.solver.SolverSettings;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The paper's Table 1, computed live with the scene's solver settings. */
public final class TableDialog {
    private static final List<String> HEADINGS =
            List.of("r, d", "Minimal area", "printed", "ruled2 area", "printed", "ruled1 area", "printed");
    private static final double[] WIDTHS = {50, 140, 104, 140, 116, 140, 116};

    private TableDialog() {}

    public static void show(Window owner, Workbench bench) {
        SolverSettings settings = bench.model.scene().solver().settings();
        VBox rows = new VBox(2, Controls.label("Computing…", "caption"));
        rows.setMinHeight(7 * 31);
        HBox headings = cells(HEADINGS, "strong");
        headings.setPadding(new Insets(0, 9, 0, 9));
        String method = Algorithm.of(settings.method()).label() + ", N = " + settings.n();
        Label legend = Controls.paragraph(
                "Computed now (method: " + method
                        + "). A star marks a printed value that differs from ours by more than its error bar or its last digit. Click a row to load its ruled2 boundary.",
                "caption");
        legend.setPrefWidth(700);
        Dialog<ButtonType> dialog = Dialogs.create(
                owner, "Table 1 of Furui and Masud", new VBox(8, headings, rows, legend), ButtonType.CLOSE);
        Dialogs.task(dialog).submit(ticket -> {
            List<TableRow> table =
                    TableRow.computeAll(SolverChoice.of(settings), Listeners.silent(ticket::isCancelled));
            ticket.deliver(() -> rows.getChildren()
                    .setAll(table.stream()
                            .map(row -> button(row, dialog, bench.model))
                            .toList()));
        });
        dialog.show();
    }

    private static Button button(TableRow row, Dialog<?> dialog, SceneModel model) {
        List<String> texts = TableText.cells(row);
        Button button = Controls.button("Row " + row.r() + " " + row.d(), "", () -> {
            dialog.close();
            model.change(scene -> scene.withBoundary(Boundary.of(Family.RULED2, row.r(), row.d())), Framing.FACE);
        });
        button.setAccessibleText(String.join("; ", texts));
        button.setGraphic(cells(texts, "label"));
        button.getStyleClass().add("table-row-button");
        return button;
    }

    private static HBox cells(List<String> texts, String style) {
        HBox line = new HBox();
        for (int k = 0; k < texts.size(); k++) {
            Label cell = Controls.label(texts.get(k), texts.get(k).endsWith("*") ? "danger" : style);
            cell.setMinWidth(WIDTHS[k]);
            line.getChildren().add(cell);
        }
        return line;
    }
}
