package org.wardrop.model;

/**
 * How an open link's time, or the cost that routing minimises, changes with the link's values at a fixed flow. A delay function that is not
 * built in uses none of them.
 *
 * @param marginal whether it is the marginal cost of the system objective, and not the time
 */
public record LinkDerivatives(Problem problem, boolean marginal) {
    /** The step is this share of the capacity. The error of a central difference is about its square. */
    private static final double STEP = 1e-5;

    public static LinkDerivatives ofTimes(Problem problem) {
        return new LinkDerivatives(problem, false);
    }

    public static LinkDerivatives ofCosts(Problem problem) {
        return new LinkDerivatives(problem, problem.objective() == Objective.SYSTEM);
    }

    private LoadedDelay curve(int link) {
        Network network = problem.network();
        LoadedDelay own = problem.curves.get(link);
        return own != null
                ? new LoadedDelay(own.delay(), own.preload(), marginal)
                : new LoadedDelay(
                        new Bpr(
                                network.freeFlowTime(link),
                                network.capacity(link),
                                network.b(link),
                                network.power(link)),
                        0,
                        marginal);
    }

    public double byFlow(int link, double flow) {
        return curve(link).slope(flow);
    }

    public double byCapacity(int link, double flow) {
        LoadedDelay curve = curve(link);
        if (!(curve.delay() instanceof BuiltInDelay own && own.capacity() > 0 && Double.isFinite(own.capacity()))) {
            return 0;
        }
        double step = STEP * own.capacity();
        return difference(
                        curve,
                        flow,
                        own.with(own.freeFlowTime(), own.capacity() - step),
                        own.with(own.freeFlowTime(), own.capacity() + step))
                / (2 * step);
    }

    /** Every built-in function is linear in that time. */
    public double byFreeFlowTime(int link, double flow) {
        LoadedDelay curve = curve(link);
        if (!(curve.delay() instanceof BuiltInDelay own)) {
            return 0;
        }
        double step = Math.max(1, own.freeFlowTime());
        return difference(curve, flow, own, own.with(own.freeFlowTime() + step, own.capacity())) / step;
    }

    public double byB(int link, double flow) {
        return byTerms(link, flow, 1, 0);
    }

    public double byPower(int link, double flow) {
        return byTerms(link, flow, 0, 1);
    }

    /** Along a direction in b and power. It is 0 where the function would not notice the change, or could not take it. */
    private double byTerms(int link, double flow, double byB, double byPower) {
        LoadedDelay curve = curve(link);
        double b = problem.network().b(link);
        double power = problem.network().power(link);
        double value = byB * b + byPower * power;
        double up = STEP * (value > 0 ? value : 1);
        double down = value > 0 ? -up : 0;
        if (!(curve.delay() instanceof BuiltInDelay own)) {
            return 0;
        }
        double change = own.withTerms(b, power, b + byB * down, power + byPower * down)
                .flatMap(before -> own.withTerms(b, power, b + byB * up, power + byPower * up)
                        .map(after -> difference(curve, flow, before, after)))
                .orElse(0.0);
        return Double.isFinite(change) ? change / (up - down) : 0;
    }

    private double difference(LoadedDelay curve, double flow, DelayFunction before, DelayFunction after) {
        return new LoadedDelay(after, curve.preload(), marginal).cost(flow)
                - new LoadedDelay(before, curve.preload(), marginal).cost(flow);
    }
}
