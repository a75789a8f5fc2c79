package dev.soapfilm.app.viewport;

import dev.soapfilm.app.model.Tool;
import dev.soapfilm.app.model.Workbench;
import dev.soapfilm.figure.Pick;
import dev.soapfilm.solve.FilmChoice;

/** The Pop tool. */
final class PopControl extends SheetControl {
    PopControl(Workbench bench, SheetLight light) {
        super(bench, light);
    }

    @Override
    public void click(Spot spot) {
        DrawnSheet.under(spot).map(DrawnSheet::middle).ifPresent(this::pop);
    }

    @Override
    public void pressEnter() {
        light.middle().ifPresentOrElse(this::pop, () -> bench.notice.set(new Workbench.Notice(Tool.POP.keys(), false)));
    }

    private void pop(Pick sheet) {
        bench.attempt(() -> bench.solver.act(new FilmChoice.Pop(position(sheet))));
    }
}
