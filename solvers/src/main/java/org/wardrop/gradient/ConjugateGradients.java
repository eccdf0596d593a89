package org.wardrop.gradient;

import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wardrop.model.Sum;

/**
 * The best solution of Ax = b that conjugate gradients have found, for a symmetric A without negative eigenvalues.
 *
 * @param residual its size in the norm of the preconditioner
 */
@SuppressWarnings("ArrayRecordComponent")
public record ConjugateGradients(double[] solution, double residual) {
    /** If A is singular, rounding makes the residual grow again once it is as small as it can be. */
    private static final double REGROWN = 1e4;

    public static UnaryOperator<double[]> diagonal(double[] factors) {
        return values -> IntStream.range(0, values.length)
                .mapToDouble(at -> factors[at] * values[at])
                .toArray();
    }

    /** The two operators return new arrays. The preconditioner is near the inverse of A. */
    public static ConjugateGradients solve(
            UnaryOperator<double[]> matrix,
            double[] side,
            UnaryOperator<double[]> preconditioner,
            double goal,
            int mostSteps) {
        double[] solution = new double[side.length];
        double[] residual = side.clone();
        double[] direction = preconditioner.apply(residual);
        double square = Sum.ofProducts(residual, direction);
        ConjugateGradients best = new ConjugateGradients(solution.clone(), Math.sqrt(square));
        for (int step = 0;
                step < mostSteps && best.residual > goal && Math.sqrt(square) < REGROWN * best.residual;
                step++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the iteration was interrupted");
            }
            double[] change = matrix.apply(direction);
            double length = square / Sum.ofProducts(direction, change);
            for (int at = 0; at < side.length; at++) {
                solution[at] += length * direction[at];
                residual[at] -= length * change[at];
            }
            double[] scaled = preconditioner.apply(residual);
            double next = Sum.ofProducts(residual, scaled);
            for (int at = 0; at < side.length; at++) {
                direction[at] = scaled[at] + next / square * direction[at];
            }
            square = next;
            best = Math.sqrt(square) < best.residual
                    ? new ConjugateGradients(solution.clone(), Math.sqrt(square))
                    : best;
        }
        return best;
    }
}
