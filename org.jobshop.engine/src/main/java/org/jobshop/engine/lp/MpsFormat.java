package org.jobshop.engine.lp;

import java.util.ArrayList;
import java.util.List;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Sense;
import org.jobshop.engine.lp.LinearModel.Term;
import org.jobshop.engine.lp.LinearModel.Variable;

/**
 * Writes a model in free MPS. Readers agree on no way to say "maximise" there, so such an objective is negated: every
 * reader then finds the right values, and prints the optimum with a minus sign.
 */
public final class MpsFormat {
    private final LinearModel model;
    private final FileNames names;
    private final StringBuilder text = new StringBuilder();

    private MpsFormat(LinearModel model) {
        this.model = model;
        names = new FileNames(model);
    }

    public static String write(LinearModel model) {
        MpsFormat file = new MpsFormat(model);
        file.heading();
        file.rows();
        file.columns();
        file.limits();
        file.bounds();
        return file.text.append("ENDATA\n").toString();
    }

    private void heading() {
        if (model.sense() == Sense.MAXIMIZE) {
            text.append("* MPS minimises, so the objective is negated: the maximum is minus this file's optimum.\n");
        }
        // Without the word FREE, CBC reads short names by column position.
        text.append(names.legend('*')).append("NAME ").append(names.title).append(" FREE\n");
    }

    private void rows() {
        text.append("ROWS\n").append(line("N", names.objective));
        for (int index = 0; index < model.rows().size(); index++) {
            String type =
                    switch (model.rows().get(index).relation()) {
                        case AT_MOST -> "L";
                        case EQUAL -> "E";
                        case AT_LEAST -> "G";
                    };
            text.append(line(type, names.rows.get(index)));
        }
    }

    private void columns() {
        List<StringBuilder> columns = new ArrayList<>();
        for (int index = 0; index < model.variables().size(); index++) {
            double cost = -model.sense().sign() * model.variables().get(index).objective();
            columns.add(new StringBuilder(line(names.variables.get(index), names.objective, FileNumbers.text(cost))));
        }
        for (int index = 0; index < model.rows().size(); index++) {
            for (Term term : model.rows().get(index).terms()) {
                String variable = names.variables.get(term.variable());
                columns.get(term.variable())
                        .append(line(variable, names.rows.get(index), FileNumbers.text(term.coefficient())));
            }
        }
        text.append("COLUMNS\n");
        boolean amongIntegers = false;
        for (int index = 0; index < columns.size(); index++) {
            if (model.variables().get(index).integer() != amongIntegers) {
                amongIntegers = !amongIntegers;
                marker(amongIntegers);
            }
            text.append(columns.get(index));
        }
        if (amongIntegers) {
            marker(false);
        }
    }

    private void marker(boolean opening) {
        text.append(line("MARKER", "'MARKER'", opening ? "'INTORG'" : "'INTEND'"));
    }

    private void limits() {
        text.append("RHS\n");
        for (int index = 0; index < model.rows().size(); index++) {
            Row row = model.rows().get(index);
            text.append(line("RHS", names.rows.get(index), FileNumbers.text(row.limit())));
        }
    }

    private void bounds() {
        String heading = "BOUNDS\n";
        for (int index = 0; index < model.variables().size(); index++) {
            Variable variable = model.variables().get(index);
            // An integer without written bounds would be read as 0 or 1.
            if (variable.integer() || variable.lower() != 0 || Double.isFinite(variable.upper())) {
                text.append(heading).append(range(variable, names.variables.get(index)));
                heading = "";
            }
        }
    }

    private static String range(Variable variable, String name) {
        if (Double.isInfinite(variable.lower()) && Double.isInfinite(variable.upper())) {
            return line("FR", "BOUND", name);
        }
        return bound("LO", "MI", name, variable.lower()) + bound("UP", "PL", name, variable.upper());
    }

    private static String bound(String finite, String infinite, String name, double value) {
        return Double.isFinite(value)
                ? line(finite, "BOUND", name, FileNumbers.text(value))
                : line(infinite, "BOUND", name);
    }

    private static String line(String... fields) {
        return " " + String.join(" ", fields) + "\n";
    }
}
