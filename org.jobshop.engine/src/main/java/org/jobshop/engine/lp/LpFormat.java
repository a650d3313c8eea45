package org.jobshop.engine.lp;

import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.engine.lp.LinearModel.Row;
import org.jobshop.engine.lp.LinearModel.Sense;
import org.jobshop.engine.lp.LinearModel.Term;
import org.jobshop.engine.lp.LinearModel.Variable;

/** Writes a model in the CPLEX LP format. */
public final class LpFormat {
    private static final int LINE_WIDTH = 100;
    // The format has no empty sum.
    private static final List<Term> NOTHING = List.of(new Term(0, 0));

    private final LinearModel model;
    private final FileNames names;
    private final StringBuilder text = new StringBuilder();

    private LpFormat(LinearModel model) {
        this.model = model;
        names = new FileNames(model);
    }

    public static String write(LinearModel model) {
        LpFormat file = new LpFormat(model);
        file.text.append(file.names.legend('\\'));
        file.objective();
        file.rows();
        file.bounds();
        file.integers();
        return file.text.append("End\n").toString();
    }

    private void objective() {
        text.append(model.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
        List<Term> terms = IntStream.range(0, model.variables().size())
                .mapToObj(index -> new Term(index, model.variables().get(index).objective()))
                .toList();
        sum(names.objective, terms);
        text.append('\n');
    }

    private void rows() {
        text.append("Subject To\n");
        if (model.rows().isEmpty()) {
            // GLPK wants at least one row.
            text.append(" 0 ").append(names.variables.get(0)).append(" >= 0\n");
        }
        for (int index = 0; index < model.rows().size(); index++) {
            Row row = model.rows().get(index);
            sum(names.rows.get(index), row.terms().isEmpty() ? NOTHING : row.terms());
            String relation =
                    switch (row.relation()) {
                        case AT_MOST -> " <= ";
                        case EQUAL -> " = ";
                        case AT_LEAST -> " >= ";
                    };
            text.append(relation).append(FileNumbers.text(row.limit())).append('\n');
        }
    }

    private void sum(String name, List<Term> terms) {
        int lineStart = text.length();
        text.append(' ').append(name).append(':');
        String plus = " ";
        for (Term term : terms) {
            String written = (term.coefficient() < 0 ? " - " : plus) + FileNumbers.text(Math.abs(term.coefficient()))
                    + " " + names.variables.get(term.variable());
            if (text.length() - lineStart + written.length() > LINE_WIDTH) {
                lineStart = text.append('\n').length();
                text.append("  ");
            }
            text.append(written);
            plus = " + ";
        }
    }

    private void bounds() {
        String heading = "Bounds\n";
        for (int index = 0; index < model.variables().size(); index++) {
            Variable variable = model.variables().get(index);
            if (variable.lower() != 0 || Double.isFinite(variable.upper())) {
                text.append(heading).append(' ').append(range(variable, names.variables.get(index)));
                text.append('\n');
                heading = "";
            }
        }
    }

    private static String range(Variable variable, String name) {
        if (Double.isInfinite(variable.upper())) {
            return name + (Double.isInfinite(variable.lower()) ? " free" : " >= " + FileNumbers.text(variable.lower()));
        }
        String lower = Double.isInfinite(variable.lower()) ? "-inf" : FileNumbers.text(variable.lower());
        return lower + " <= " + name + " <= " + FileNumbers.text(variable.upper());
    }

    private void integers() {
        if (model.hasIntegers()) {
            text.append("Generals\n");
        }
        for (int index = 0; index < model.variables().size(); index++) {
            if (model.variables().get(index).integer()) {
                text.append(' ').append(names.variables.get(index)).append('\n');
            }
        }
    }
}
