package dev.soapfilm.scene.shape;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.text.CurveFormula;
import java.util.function.DoubleFunction;

/** The curve of a formula, put somewhere. */
public record FormulaLoop(CurveFormula formula, Placement placement) implements LoopShape, DoubleFunction<Vec3> {

    public static FormulaLoop parse(String text) {
        return new FormulaLoop(CurveFormula.parse(text), Placement.NONE);
    }

    @Override
    public Vec3 apply(double t) {
        return placement.equals(Placement.NONE) ? formula.at(t) : placement.apply(formula.at(t));
    }

    @Override
    public Wire wire() {
        return Wire.curve(this);
    }

    @Override
    public LoopShape placed(Placement next) {
        return new FormulaLoop(formula, placement.then(next));
    }

    @Override
    public String describe() {
        return "(" + formula.text().strip() + ")" + (placement.equals(Placement.NONE) ? "" : ", moved");
    }
}
