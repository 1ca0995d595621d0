package io.extremum.problem.formula;

import io.extremum.engine.expression.text.Constraint;
import io.extremum.engine.expression.text.Family;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import io.extremum.problem.Limits;
import io.extremum.problem.json.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The constraints of a request, written out as rows with constant bounds, and their duals by name. */
public final class Rows {
    private final Constraints constraints;
    private final String pointer;
    /** Has an entry for each member of a family; a member has one row or two. */
    private final Layout members = new Layout();

    private final List<Family> families = new ArrayList<>();
    private final Bounded bounded;
    private final int[] memberOf;

    public static Rows of(Scope scope, @Nullable Constraints constraints, String pointer, Limits limits) {
        return new Rows(scope, Objects.requireNonNullElse(constraints, Constraints.NONE), pointer, limits);
    }

    private Rows(Scope scope, Constraints constraints, String pointer, Limits limits) {
        this.constraints = constraints;
        this.pointer = pointer;
        List<Constraint> written = new ArrayList<>();
        Faults faults = new Faults();
        constraints
                .byName()
                .forEach((name, text) -> faults.attempt(() -> {
                    Constraint constraint = scope.constraint(text, constraints.pointer(pointer, name));
                    members.add(name, constraint.members().shape());
                    limits.checkConstraints(members.count(), constraints.pointer(pointer, name));
                    families.add(constraint.members());
                    written.add(constraint);
                }));
        faults.throwIfAny();
        int count = written.stream().mapToInt(each -> each.rows().size()).sum();
        bounded = new Bounded(new int[count], new double[count], new double[count], this::name);
        memberOf = new int[count];
        for (int block = 0, i = 0; block < written.size(); block++) {
            for (Constraint.Row row : written.get(block).rows()) {
                bounded.nodes()[i] = row.node();
                bounded.lower()[i] = row.lower();
                bounded.upper()[i] = row.upper();
                memberOf[i++] = members.blocks().get(block).offset() + row.member();
            }
        }
    }

    /** The rows' nodes and bounds. */
    public Bounded bounded() {
        return bounded;
    }

    public int count() {
        return memberOf.length;
    }

    /** Such as {@code link[3]}, by the values of the family's indices. */
    public String name(int row) {
        int block = members.blockOf(memberOf[row]);
        int member = memberOf[row] - members.blocks().get(block).offset();
        return constraintName(row) + families.get(block).label(member);
    }

    /** The name of the constraint or family that a row comes from. */
    public String constraintName(int row) {
        return members.blocks().get(members.blockOf(memberOf[row])).name();
    }

    public String pointer(int row) {
        return constraints.pointer(pointer, constraintName(row));
    }

    public String text(int row) {
        return Objects.requireNonNull(constraints.byName().get(constraintName(row)));
    }

    /** A multiplier for each row as the result's {@code duals}: a number for a constraint, an array for a family. */
    public Map<String, Numbers> byName(double[] rowDuals) {
        double[] duals = new double[members.count()];
        for (int row = 0; row < memberOf.length; row++) {
            duals[memberOf[row]] += rowDuals[row];
        }
        return members.byName(duals);
    }

    /**
     * The reverse of {@link #byName}, with 0 for what is missing or of another shape.
     *
     * @param maximize tells which of a member's two rows a dual belongs to
     */
    public double[] fromNames(Map<String, Numbers> named, boolean maximize) {
        double[] duals = members.toVector(named);
        double[] rowDuals = new double[count()];
        for (int row = 0; row < rowDuals.length; row++) {
            double dual = duals[memberOf[row]];
            double side = (dual > 0) != maximize ? bounded.lower()[row] : bounded.upper()[row];
            rowDuals[row] = Double.isFinite(side) ? dual : 0;
        }
        return rowDuals;
    }
}
