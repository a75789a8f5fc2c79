package dev.soapfilm.scene.part;

import dev.soapfilm.geometry.Vec3;
import dev.soapfilm.geometry.Wire;
import dev.soapfilm.text.CurveFormula;
import dev.soapfilm.wire.Network;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** The curve of a formula, put somewhere. */
public record FormulaPart(CurveFormula formula, Placement placement) implements Part {
    public static FormulaPart parse(String text) {
        return new FormulaPart(CurveFormula.parse(text), Placement.NONE);
    }

    public Vec3 at(double t) {
        return placement.equals(Placement.NONE) ? formula.at(t) : placement.apply(formula.at(t));
    }

    @Override
    public Network network(IntFunction<String> names) {
        return Network.of(Wire.curve(this::at));
    }

    @Override
    public Part placed(Placement next) {
        return new FormulaPart(formula, placement.then(next));
    }

    @Override
    public Set<String> parameters() {
        return formula.parameters();
    }

    @Override
    public Part withValues(Map<String, Double> values) {
        return new FormulaPart(formula.withValues(values), placement);
    }

    @Override
    public String describe() {
        return "(" + formula.text().strip() + ")" + (placement.equals(Placement.NONE) ? "" : ", moved");
    }
}
