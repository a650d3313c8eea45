package org.jobshop.exchange.xmi;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.serializer.ISerializer;
import org.jobshop.dsl.formatting.SpecWriter;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Block;
import org.jobshop.dsl.model.Calendar;
import org.jobshop.dsl.model.LotPrecedence;
import org.jobshop.dsl.model.Machine;
import org.jobshop.dsl.model.Material;
import org.jobshop.dsl.model.Named;
import org.jobshop.dsl.model.Order;
import org.jobshop.dsl.model.Person;
import org.jobshop.dsl.model.Routing;
import org.jobshop.dsl.model.SharedResource;
import org.jobshop.dsl.model.ShopFile;
import org.jobshop.dsl.model.StepPrecedence;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.exchange.table.Entry;

/**
 * Writes a model as a spec, and takes it apart on the way. Xtext's serializer gets one statement at a time, out of its
 * block, since its time does not grow in proportion to a block's length.
 */
public final class ModelText {
    private static final int MOST_ON_ONE_LINE = 4;

    private final SpecWriter spec = new SpecWriter();
    private final ISerializer serializer = ShopLanguage.instance().serializer();

    private ModelText() {}

    public static String of(ShopFile file) {
        ModelText text = new ModelText();
        EClass run = null;
        // A count says them again.
        EcoreUtil2.typeSelect(file.getDeclarations(), Machine.class)
                .forEach(machine -> machine.getUnits().clear());
        for (EObject declaration : takeOut(file)) {
            if (!declaration.eClass().equals(run) || isOpen(declaration)) {
                text.spec.gap();
            }
            run = isOpen(declaration) ? null : declaration.eClass();
            text.write(declaration);
        }
        return text.spec.text();
    }

    private static List<EObject> takeOut(EObject block) {
        List<EObject> statements = List.copyOf(block.eContents());
        block.eClass().getEAllContainments().forEach(block::eUnset);
        return statements;
    }

    /** Whether each of its statements gets a line. Any other element stands on one. */
    private static boolean isOpen(EObject element) {
        boolean mayBeShort = element instanceof Machine
                || element instanceof SharedResource
                || element instanceof Order
                || element instanceof Person
                || element instanceof Material;
        return element instanceof Routing
                || element instanceof Amendment
                || element instanceof Calendar
                || element instanceof StepPrecedence
                || element instanceof LotPrecedence
                || element instanceof Block
                || (mayBeShort && element.eContents().size() > MOST_ON_ONE_LINE);
    }

    private void write(EObject element) {
        if (isOpen(element)) {
            List<EObject> statements = takeOut(element);
            spec.open(textOf(element).replaceFirst(" \\{ }$", ""));
            statements.forEach(this::write);
            spec.close();
        } else {
            spec.line(textOf(element));
        }
    }

    private String textOf(EObject statement) {
        try {
            return serializer.serialize(statement);
        } catch (RuntimeException unfit) {
            // Xtext has no one exception for a model that its grammar cannot give.
            throw new RefusedException("An element of the type "
                    + statement.eClass().getName()
                    + (statement instanceof Named named && named.getName() != null
                            ? ", " + Entry.shown(named.getName()) + ","
                            : "")
                    + " lacks a value or an xsi:type, or has one that no spec can have. Mend the model.");
        }
    }
}
