package io.extremum.format.lp;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.format.Text;
import io.extremum.format.program.NamedProgram;
import io.extremum.format.program.SamplePrograms;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Writes random programs in random styles, and reads them back. */
class LpRoundTripTest {
    private static final List<String> VARIABLES = List.of("x", "flow[a,-1]", "y(1,2)", "größe", "e_x", "a.b#3");
    private static final List<String> ROWS = List.of("end", "st", "r[1]", "7", "bounds");

    private final Random random = new Random(1);
    private final StringBuilder text = new StringBuilder();

    @Test
    void anyStyleGivesTheSameProgram() {
        for (int trial = 0; trial < 600; trial++) {
            NamedProgram program = SamplePrograms.random(random, VARIABLES::get, ROWS::get);
            text.setLength(0);
            writeObjective(program.program());
            writeRows(program.program());
            writeDeclarations(program);
            String file = text.toString();
            SamplePrograms.assertSame(program, LpReader.read(new Text(file, List.of())), file);
        }
    }

    private void writeObjective(QuadraticProgram p) {
        text.append(p.maximize() ? oneOf("Maximize", "MAX", "maximum") : oneOf("Minimize", "min", "MINIMISE"));
        text.append(oneOf("\n", "\n obj: ", " "));
        for (int j = 0; j < p.variableCount(); j++) {
            term(p.c()[j], VARIABLES.get(j));
        }
        text.append(" + [");
        for (int j = 0; j < p.variableCount(); j++) {
            term(p.q().get(j, j), VARIABLES.get(j) + oneOf("^2", " ^ 2", " * " + VARIABLES.get(j)));
            for (int i = 0; i < j; i++) {
                term(2 * p.q().get(i, j), VARIABLES.get(i) + oneOf("*", " * ") + VARIABLES.get(j));
            }
        }
        text.append(oneOf("]/2", " ] / 2"))
                .append(p.offset() < 0 ? " - " : " + ")
                .append(Math.abs(p.offset()));
    }

    private void writeRows(QuadraticProgram p) {
        text.append('\n').append(oneOf("Subject To", "such that", "ST", "s.t."));
        for (int i = 0; i < p.rowCount(); i++) {
            double low = p.rowLower()[i];
            double high = p.rowUpper()[i];
            boolean isRange = (low < high && Double.isFinite(high - low)) || random.nextInt(4) == 0;
            text.append("\n ").append(ROWS.get(i)).append(": ").append(isRange ? number(low) + " <= " : "");
            for (int j = 0; j < p.variableCount(); j++) {
                term(p.a().get(i, j), VARIABLES.get(j));
            }
            if (isRange || Double.isInfinite(low)) {
                text.append(oneOf(" <= ", "<", " =< ")).append(number(high));
            } else {
                text.append(low == high ? " = " : oneOf(" >= ", ">", " => ")).append(number(low));
            }
        }
    }

    private void writeDeclarations(NamedProgram named) {
        QuadraticProgram p = named.program();
        text.append('\n').append(oneOf("Bounds", "BOUND"));
        for (int j = 0; j < p.variableCount(); j++) {
            String name = VARIABLES.get(j);
            String low = number(p.lower()[j]);
            String high = number(p.upper()[j]);
            text.append("\n ");
            text.append(oneOf(
                    low + " <= " + name + " <= " + high,
                    high + ">=" + name + ">=" + low,
                    name + " Free\n" + name + " >= " + low + "\n" + name + " <= " + high));
        }
        text.append('\n').append(oneOf("Generals", "gen", "INTEGERS"));
        for (int j = 0; j < p.variableCount(); j++) {
            text.append(named.integer()[j] ? oneOf(" ", "\n") + VARIABLES.get(j) : "");
        }
        text.append("\nEnd");
    }

    private void term(double coefficient, String factors) {
        text.append(oneOf("", " ", "\n  ", " \\ a comment: x >= 1\n"));
        text.append(coefficient < 0 ? oneOf("-", "- ", "+ -") : oneOf("+", "+ "));
        text.append(Math.abs(coefficient) == 1 ? "" : number(Math.abs(coefficient)) + oneOf("", " ", " * "));
        text.append(factors);
    }

    private String number(double value) {
        if (Double.isInfinite(value)) {
            return (value < 0 ? "-" : oneOf("", "+")) + oneOf("inf", "Infinity", "1e30");
        }
        return oneOf(Double.toString(value), Math.round(1000 * value) + "e-3");
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
