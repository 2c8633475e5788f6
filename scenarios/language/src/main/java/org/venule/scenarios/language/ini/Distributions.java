package org.venule.scenarios.language.ini;

import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.FastMath;
import org.venule.core.random.RandomStream;
import org.venule.scenarios.language.ini.Value.Quantity;

/** One draw from one of OMNeT++'s distributions, with the arguments in its order. */
record Distributions(List<Setting> arguments, Scope scope, RandomStream random) {
    private static final int MAX_REJECTIONS = 100_000;
    private static final int MAX_COUNT = 1_000_000;
    private static final double SMALLEST_PARAMETER = 1e-6;

    Value draw(String name) {
        return switch (name) {
            case "uniform" -> like(0, random.uniform(amount(0, 0), notBelow(1, amount(0, 0))));
            case "exponential" -> like(0, random.exponential(amount(0, 0)));
            case "normal" -> like(0, random.normal(amount(0, 0), notBelow(1, 0)));
            case "truncnormal" -> like(0, notNegativeNormal(amount(0, 0), notBelow(1, 0)));
            case "cauchy" -> like(0, amount(0, 0) + notBelow(1, 0) * FastMath.tan(Math.PI * random.nextDouble()));
            case "triang" -> like(0, triangular(amount(0, 0), notBelow(1, amount(0, 0)), notBelow(2, amount(1, 0))));
            case "weibull" -> like(0, notBelow(0, 0) * FastMath.pow(random.exponential(1), 1 / weibullShape()));
            case "gamma_d" -> like(1, random.gamma(shape(0), amount(1, 1)));
            case "erlang_k" -> like(1, random.gamma(count(0), amount(1, 1) / count(0)));
            case "pareto_shifted" ->
                like(1, amount(1, 1) / FastMath.pow(1 - random.nextDouble(), 1 / shape(0)) - amount(2, 1));
            case "beta" -> Quantity.plain(beta(shape(0), shape(1)));
            case "chi_square" -> Quantity.plain(chiSquare(count(0)));
            case "student_t" -> Quantity.plain(random.normal(0, 1) / Math.sqrt(chiSquare(count(0)) / count(0)));
            case "lognormal" ->
                Quantity.plain(FastMath.exp(random.normal(arguments.get(0).number(), notBelow(1, 0))));
            case "intuniform" -> wholeUniform(1);
            case "intuniformexcl" -> wholeUniform(0);
            default -> Quantity.plain(drawCount(name));
        };
    }

    /** By inversion, so Commons Math needs no generator of its own. */
    private int drawCount(String name) {
        double u = Math.max(random.nextDouble(), Double.MIN_NORMAL);
        return switch (name) {
            case "bernoulli" -> u < probability(0, 0) ? 1 : 0;
            case "binomial" ->
                new BinomialDistribution(null, arguments.get(0).integer(0, MAX_COUNT), probability(1, 0))
                        .inverseCumulativeProbability(u);
            case "geometric" ->
                new PascalDistribution(null, 1, probability(0, SMALLEST_PARAMETER)).inverseCumulativeProbability(u);
            case "negbinomial" ->
                new PascalDistribution(null, count(0), probability(1, SMALLEST_PARAMETER))
                        .inverseCumulativeProbability(u);
            case "poisson" ->
                new PoissonDistribution(
                                null,
                                shape(0),
                                PoissonDistribution.DEFAULT_EPSILON,
                                PoissonDistribution.DEFAULT_MAX_ITERATIONS)
                        .inverseCumulativeProbability(u);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private Value wholeUniform(int beyondLast) {
        String unit = unitOf(0).symbol();
        int from = arguments.get(0).integerIn(unit, Integer.MIN_VALUE, Integer.MAX_VALUE - 1);
        long to = arguments.get(1).integerIn(unit, from + 1 - beyondLast, Integer.MAX_VALUE);
        return new Quantity(from + random.nextLong(to + beyondLast - from), unitOf(0));
    }

    private double notNegativeNormal(double mean, double deviation) {
        for (int i = 0; i < MAX_REJECTIONS; i++) {
            double drawn = random.normal(mean, deviation);
            if (drawn >= 0) {
                return drawn;
            }
        }
        throw scope.refuse("truncnormal() finds no value that is not negative", "Raise its mean.");
    }

    private double triangular(double least, double mode, double greatest) {
        double width = greatest - least;
        double u = random.nextDouble();
        return u * width < mode - least
                ? least + Math.sqrt(u * width * (mode - least))
                : greatest - Math.sqrt((1 - u) * width * (greatest - mode));
    }

    private double beta(double alpha1, double alpha2) {
        double first = random.gamma(alpha1, 1);
        return first / (first + random.gamma(alpha2, 1));
    }

    private double chiSquare(int degrees) {
        return random.gamma(degrees / 2.0, 2);
    }

    /** OMNeT++ wants the unit of the scale on the shape too. */
    private double weibullShape() {
        return arguments.get(1).hasUnit() ? notBelow(1, SMALLEST_PARAMETER) : shape(1);
    }

    /** The unit of the result is that of one argument, or of the next if that one is a bare 0. */
    private MeasurementUnit unitOf(int position) {
        boolean useNext = !arguments.get(position).hasUnit() && position + 1 < arguments.size();
        return arguments.get(useNext ? position + 1 : position).quantity().unit();
    }

    private Quantity like(int position, double amount) {
        return new Quantity(amount, unitOf(position));
    }

    private double amount(int position, int unitPosition) {
        return arguments.get(position).in(unitOf(unitPosition).symbol());
    }

    private double notBelow(int position, double least) {
        return arguments.get(position).in(unitOf(0).symbol(), least, Double.POSITIVE_INFINITY);
    }

    private double shape(int position) {
        return arguments.get(position).in("", SMALLEST_PARAMETER, MAX_COUNT);
    }

    private int count(int position) {
        return arguments.get(position).integer(1, MAX_COUNT);
    }

    private double probability(int position, double least) {
        return arguments.get(position).in("", least, 1);
    }
}
