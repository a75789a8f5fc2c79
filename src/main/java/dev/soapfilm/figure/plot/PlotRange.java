package dev.soapfilm.figure.plot;

import dev.soapfilm.analysis.plot.Plot;
import dev.soapfilm.text.Digits;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The stretch of an axis that a plot shows, and its numbers. */
record PlotRange(boolean logarithmic, double low, double high) {
    static PlotRange covering(Plot.Axis axis, DoubleStream values) {
        DoubleSummaryStatistics range = values.map(value -> axis.logarithmic() ? Math.log10(value) : value)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        double margin = high - low > 1e-12 * Math.abs(high) ? 0.04 * (high - low) : Math.max(Math.abs(high) / 2, 1);
        return new PlotRange(axis.logarithmic(), low - margin, high + margin);
    }

    double share(double value) {
        return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    }

    double value(double share) {
        double at = low + share * (high - low);
        return logarithmic ? Math.pow(10, at) : at;
    }

    List<Double> ticks(int most) {
        if (logarithmic && high - low < 2.5) {
            return LongStream.rangeClosed((long) Math.floor(low), (long) Math.ceil(high))
                    .boxed()
                    .flatMap(power -> Stream.of(1, 2, 5).map(digit -> digit * Math.pow(10, power.doubleValue())))
                    .filter(tick -> share(tick) >= 0 && share(tick) <= 1)
                    .toList();
        }
        double rough = (high - low) / most;
        double step = logarithmic
                ? Math.ceil(rough)
                : rough > 0.4 && high - low > 2 ? Math.ceil(Digits.roundStep(rough)) : Digits.roundStep(rough);
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                .mapToObj(k -> logarithmic ? Math.pow(10, k * step) : k * step)
                .toList();
    }

    String label(double tick) {
        return logarithmic && tick < 0.05 && high - low >= 2.5
                ? "1e−" + Math.round(-Math.log10(tick))
                : Digits.typeset(tick, 4);
    }
}
