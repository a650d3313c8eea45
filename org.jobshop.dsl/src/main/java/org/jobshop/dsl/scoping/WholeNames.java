package org.jobshop.dsl.scoping;

import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;

/** Keeps a name in one piece: a dot in {@code "Mill 2.5"} is part of it. */
public class WholeNames implements IQualifiedNameConverter {
    @Override
    public String toString(QualifiedName name) {
        return name.toString();
    }

    @Override
    public QualifiedName toQualifiedName(String name) {
        return QualifiedName.create(name);
    }
}
