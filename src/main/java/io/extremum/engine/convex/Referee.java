package io.extremum.engine.convex;

import io.extremum.engine.convex.check.CertificateCheck;
import io.extremum.engine.convex.check.OptimalityCheck;
import io.extremum.engine.convex.check.OptimalityCheck.Verdict;
import io.extremum.engine.convex.model.Basis;
import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.solve.Status;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a method's claim into the status that the checks allow. */
final class Referee {
    private final QuadraticProgram program;
    private final double tolerance;
    private final OptimalityCheck check;

    /** A checked outcome. */
    record Ruling(
            Status status,
            Verdict verdict,
            @Nullable Certificate certificate,
            @Nullable Basis basis) {

        /** Whether another attempt could not change the status, or may not be made. */
        boolean isFinal() {
            return status != Status.NUMERICAL_FAILURE && status != Status.INACCURATE;
        }

        /** This ruling, unless the later one proves something or has the better point. */
        Ruling or(Ruling later) {
            boolean isBetter = later.certificate != null
                    || later.status == Status.OPTIMAL
                    || !(verdict.residuals().worst()
                            <= later.verdict.residuals().worst());
            if (isBetter) {
                return later;
            }
            return later.isFinal() && status != Status.INACCURATE
                    ? new Ruling(later.status, verdict, null, basis)
                    : this;
        }
    }

    Referee(QuadraticProgram minimization, double tolerance) {
        program = minimization;
        this.tolerance = tolerance;
        check = new OptimalityCheck(minimization);
    }

    double error(Point point) {
        return check.measure(point).residuals().worst();
    }

    boolean isFeasible(Point point) {
        return check.measure(point).residuals().primal() <= tolerance;
    }

    Ruling rule(Outcome claim) {
        Verdict verdict = check.measure(claim.point());
        Optional<Certificate> proof = verified(claim.certificate());
        if (proof.isPresent() && !(proof.get() instanceof Certificate.Unboundedness)) {
            return new Ruling(Status.INFEASIBLE, verdict, proof.get(), claim.basis());
        }
        if (proof.isPresent() && verdict.residuals().primal() <= tolerance) {
            return new Ruling(Status.UNBOUNDED, verdict, proof.get(), claim.basis());
        }
        Status status = switch (claim.status()) {
            case ITERATION_LIMIT, TIME_LIMIT, CANCELLED -> claim.status();
            case INFEASIBLE, UNBOUNDED -> Status.NUMERICAL_FAILURE;
            default -> verdict.residuals().earned(tolerance, Status.NUMERICAL_FAILURE);
        };
        return new Ruling(status, verdict, null, claim.basis());
    }

    private Optional<Certificate> verified(@Nullable Certificate claimed) {
        if (claimed instanceof Certificate.Infeasibility ray) {
            return CertificateCheck.infeasibility(program, ray.rows());
        }
        if (claimed instanceof Certificate.Unboundedness ray) {
            return CertificateCheck.unboundedness(program, ray.direction());
        }
        return claimed == null ? Optional.empty() : CertificateCheck.crossedBounds(program);
    }
}
