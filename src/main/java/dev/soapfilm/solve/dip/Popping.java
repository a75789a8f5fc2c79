package dev.soapfilm.solve.dip;

import java.util.List;
import java.util.stream.IntStream;

/** Bursts one sheet of a film. */
final class Popping {
    private Popping() {}

    /** Removes the sheet of a face, and whatever only that sheet held. */
    static void pop(Chain chain, Face face) {
        List<Integer> behind = IntStream.range(0, chain.volumes.size())
                .filter(bubble -> face.coefficient.side(bubble) != 0)
                .boxed()
                .toList();
        if (!behind.isEmpty()) {
            release(chain, behind.get(behind.size() - 1), behind.size() > 1 ? behind.get(0) : Node.NONE);
        }
        FilmGroup.derive(chain, List.of(face));
    }

    /** Lets a bubble's air into an earlier bubble, or else into the open. */
    private static void release(Chain chain, int gone, int into) {
        for (Face face : chain.faces) {
            Coefficient kept = new Coefficient(face.coefficient.flow(), 0);
            for (int bubble = 0; bubble < chain.volumes.size(); bubble++) {
                int now = bubble == gone ? into : bubble < gone ? bubble : bubble - 1;
                kept = now == Node.NONE
                        ? kept
                        : kept.plus(Coefficient.wallOf(now).times(face.coefficient.side(bubble)));
            }
            face.coefficient = kept;
        }
        double volume = chain.volumes.remove(gone);
        if (into != Node.NONE) {
            chain.volumes.set(into, chain.volumes.get(into) + volume);
        }
    }
}
