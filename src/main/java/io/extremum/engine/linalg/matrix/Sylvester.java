package io.extremum.engine.linalg.matrix;

/** Sylvester's and Stein's equations, and with A = B Lyapunov's, by substitution in Schur forms (Bartels and Stewart). */
public final class Sylvester {
    private static final Complex ONE = new Complex(1, 0);

    private Sylvester() {}

    /** The X with Aᵀ X + X B + C = 0. */
    public static Dense continuous(Schur a, Schur b, Dense c) {
        return solve(a, b, c, false);
    }

    /** The X with Aᵀ X B − X + C = 0. */
    public static Dense discrete(Schur a, Schur b, Dense c) {
        return solve(a, b, c, true);
    }

    /** With A = W S W⁻¹ and B = V T V⁻¹, the rows of Y = Wᵀ X V follow one by one, since Sᵀ is lower triangular. */
    private static Dense solve(Schur a, Schur b, Dense c, boolean isDiscrete) {
        ComplexMatrix side = a.basis().transposed().times(c.times(-1)).times(b.basis());
        double[][] re = side.re().toRows();
        double[][] im = side.im().toRows();
        for (int i = 0; i < a.order(); i++) {
            double[] knownRe = re[i];
            double[] knownIm = im[i];
            if (isDiscrete) {
                b.solveRow(a.entry(i, i), ONE.times(-1), re[i], im[i]);
                knownRe = new double[b.order()];
                knownIm = new double[b.order()];
                b.addProduct(re[i], im[i], knownRe, knownIm);
            } else {
                b.solveRow(ONE, a.entry(i, i), re[i], im[i]);
            }
            for (int k = i + 1; k < a.order(); k++) {
                Schur.addScaled(a.entry(i, k).times(-1), knownRe, knownIm, re[k], im[k], 0);
            }
        }
        return a.inverseBasis()
                .transposed()
                .times(new ComplexMatrix(Dense.of(re), Dense.of(im)))
                .times(b.inverseBasis())
                .re();
    }
}
