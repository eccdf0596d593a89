package org.wardrop.harness.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A ratio with its 95% interval, by Student's t on the logarithms.
 *
 * @param variance of the logarithm's estimate
 * @param freedom its degrees of freedom
 */
public record Effect(double log, double variance, double freedom) {
    /** Logarithms that differ by less are equal. */
    private static final double ROUNDING = 1e-9;
    /** Keeps the score of an exact value finite. */
    private static final double LEAST_TAIL = 1e-15;

    /** The geometric mean of independent ratios. Its interval speaks of these networks, and of no others. */
    public static Effect pooled(List<Effect> effects) {
        return sum(effects).toThe(1.0 / effects.size());
    }

    /** The factor for each tenfold size, by least squares. Its interval comes from the networks' scatter about the line. */
    public static Effect trend(List<Double> sizes, List<Effect> effects) {
        SimpleRegression line = new SimpleRegression();
        for (int network = 0; network < sizes.size(); network++) {
            line.addData(StrictMath.log10(sizes.get(network)), effects.get(network).log);
        }
        return new Effect(line.getSlope(), line.getSlopeStdErr() * line.getSlopeStdErr(), sizes.size() - 2.0);
    }

    /** This ratio over an independent one. */
    public Effect over(Effect divisor) {
        return sum(List.of(this, divisor.toThe(-1)));
    }

    /** Its value less a constant, with the variance to first order. */
    Effect minus(double constant) {
        double growth = ratio() / (ratio() - constant);
        return new Effect(StrictMath.log(ratio() - constant), growth * growth * variance, freedom);
    }

    public static Effect meanOf(double[] values) {
        double[] logs = DoubleStream.of(values).map(StrictMath::log).toArray();
        return new Effect(StatUtils.mean(logs), StatUtils.variance(logs) / logs.length, Math.max(1, logs.length - 1));
    }

    /** The variance of its logarithm is taken to first order. */
    public static Effect arithmeticMeanOf(double[] values) {
        double mean = StatUtils.mean(values);
        return new Effect(
                StrictMath.log(mean),
                StatUtils.variance(values) / values.length / (mean * mean),
                Math.max(1, values.length - 1));
    }

    /** Adds independent estimates. The sum has Satterthwaite's degrees of freedom. */
    private static Effect sum(List<Effect> terms) {
        double variance = terms.stream().mapToDouble(Effect::variance).sum();
        double spread = terms.stream()
                .mapToDouble(term -> term.variance * term.variance / term.freedom)
                .sum();
        return new Effect(
                terms.stream().mapToDouble(Effect::log).sum(), variance, spread > 0 ? variance * variance / spread : 1);
    }

    public Effect toThe(double power) {
        return new Effect(power * log, power * power * variance, freedom);
    }

    public double ratio() {
        return StrictMath.exp(log);
    }

    public double low() {
        return StrictMath.exp(log - margin());
    }

    public double high() {
        return StrictMath.exp(log + margin());
    }

    /**
     * How clearly the true ratio lies between two limits, as the standard normal value that is just as unlikely. It is above 1.96 if the interval
     * lies between them, and below -1.96 if it lies outside.
     */
    public double scoreWithin(double least, double most) {
        double inside = roomWithin(least, most);
        if (Math.abs(inside) < ROUNDING) {
            return 0;
        }
        double tail = variance > 0
                ? new TDistribution(null, freedom).cumulativeProbability(-Math.abs(inside) / Math.sqrt(variance))
                : 0;
        return Math.copySign(
                new NormalDistribution(null, 0, 1).inverseCumulativeProbability(Math.max(tail, LEAST_TAIL)), inside);
    }

    /** The logarithm of the factor by which the ratio could change and still lie between two limits; negative outside them. */
    public double roomWithin(double least, double most) {
        return Math.min(log - StrictMath.log(least), StrictMath.log(most) - log);
    }

    /** Gives a table the ratio, with its interval in place of the range. */
    public Spread asSpread() {
        return new Spread(ratio(), low(), high(), 1, 1);
    }

    private double margin() {
        return new TDistribution(null, freedom).inverseCumulativeProbability(0.975) * Math.sqrt(variance);
    }
}
