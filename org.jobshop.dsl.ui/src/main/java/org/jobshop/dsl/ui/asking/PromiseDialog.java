package org.jobshop.dsl.ui.asking;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jobshop.dsl.generator.questions.Inquiry;
import org.jobshop.dsl.generator.questions.Promise;
import org.jobshop.dsl.generator.results.Plan;
import org.jobshop.dsl.generator.results.Watch;
import org.jobshop.engine.model.Part;

/** When can we ship it? */
public final class PromiseDialog extends QuestionDialog<Promise> {
    private Supplier<Inquiry> inquiry = () -> new Inquiry("", "", "", "");
    private Supplier<String> name = () -> "";

    public PromiseDialog(Asked asked) {
        super(asked, "Promise a Date");
    }

    @Override
    void createForm(Composite form) {
        label(form, "&Part:");
        Combo part = field(new Combo(form, SWT.DROP_DOWN));
        label(form, "&Quantity:");
        Text quantity = field(new Text(form, SWT.BORDER));
        label(form, "&Wanted by:");
        Text due = field(new Text(form, SWT.BORDER));
        due.setMessage("Optional, such as 2027-01-08");
        label(form, "&Order's name:");
        Text order = new Text(form, SWT.BORDER);
        order.setMessage("quote");
        order.addListener(SWT.Modify, event -> showLines());
        GridDataFactory.fillDefaults().applyTo(order);
        inquiry = () -> new Inquiry(part.getText(), quantity.getText(), due.getText(), "");
        name = () -> order.getText().strip();
        prepare(
                () -> asked.spec.get().shop().declaredParts().stream()
                        .map(Part::name)
                        .sorted()
                        .toList(),
                names -> names.forEach(part::add));
        // The plan is made while the form is filled in.
        prepare(asked.plan, plan -> {});
    }

    @Override
    Function<Watch, Promise> question() {
        Inquiry typed = inquiry.get();
        return watch -> Promise.of(asked.plan.get(), typed, watch);
    }

    @Override
    List<String> linesOf(Promise given, int row) {
        return given.lines(nameFor(given));
    }

    @Override
    Function<Watch, Optional<Plan>> draftOf(Promise given) {
        String typed = nameFor(given);
        return watch -> Optional.of(given.taken(typed, watch));
    }

    private String nameFor(Promise given) {
        return name.get().isEmpty() ? given.name() : name.get();
    }
}
