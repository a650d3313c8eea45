package org.jobshop.dsl.ui.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jobshop.exchange.table.Glance;
import org.jobshop.exchange.table.Heading;

/** The first rows of a table, with a choice of role under each heading. */
final class ColumnGrid {
    private static final int COLUMN_PIXELS = 175;

    private final ScrolledComposite scroller;
    private final Composite grid;
    private final Runnable changed;
    private final Map<String, String> chosen = new HashMap<>();
    private final List<Combo> combos = new ArrayList<>();
    private List<?> built = List.of();

    ColumnGrid(Composite parent, Runnable changed) {
        this.changed = changed;
        scroller = new ScrolledComposite(parent, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        scroller.setShowFocusedControl(true);
        // A bar that hides would leave the further columns unseen.
        scroller.setScrollbarsMode(SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(100, 220)
                .applyTo(scroller);
        grid = new Composite(scroller, SWT.NONE);
        scroller.setContent(grid);
    }

    /** Such as {@code Lot time} for {@code lotTime}. */
    static String labelOf(String role) {
        String words =
                role.equals(Glance.IGNORE) ? "leave out" : Heading.words(role).strip();
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** By heading, as the import takes them, so a role holds in every table that has the heading. */
    Map<String, String> chosen() {
        return Map.copyOf(chosen);
    }

    /** The widgets stay if they can, so that the focus does. */
    void show(Glance table, List<String> known) {
        List<String> roles =
                Stream.concat(Stream.of("", Glance.IGNORE), known.stream()).toList();
        List<?> wanted = List.of(table.headings(), table.rows(), roles);
        if (!wanted.equals(built)) {
            built = wanted;
            build(table, roles);
        }
        for (int at = 0; at < combos.size(); at++) {
            int told = roles.indexOf(chosen.getOrDefault(table.headings().get(at), ""));
            String found = table.roles().get(at);
            combos.get(at)
                    .setItem(0, told > 0 ? "(automatic)" : found.isEmpty() ? "(no role)" : labelOf(found) + " (found)");
            combos.get(at).select(Math.max(0, told));
        }
    }

    private void build(Glance table, List<String> roles) {
        Stream.of(grid.getChildren()).forEach(Control::dispose);
        combos.clear();
        GridLayoutFactory.swtDefaults().numColumns(table.headings().size()).applyTo(grid);
        table.headings().forEach(heading -> cell(heading).setFont(JFaceResources.getBannerFont()));
        table.headings().forEach(heading -> combos.add(choice(heading, roles)));
        table.rows().forEach(row -> row.forEach(this::cell));
        grid.pack();
        grid.layout();
    }

    private Label cell(String text) {
        Label label = new Label(grid, SWT.NONE);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        label.setToolTipText(label.getText());
        GridDataFactory.fillDefaults().hint(COLUMN_PIXELS, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private Combo choice(String heading, List<String> roles) {
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        combo.setItems(roles.stream().map(ColumnGrid::labelOf).toArray(String[]::new));
        // A role is given by the heading, so a column without one can get none.
        combo.setEnabled(!Heading.keyOf(heading).isEmpty());
        combo.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(name -> name.result = "Role of " + heading));
        combo.addListener(SWT.Selection, event -> {
            chosen.put(heading, roles.get(combo.getSelectionIndex()));
            changed.run();
        });
        GridDataFactory.fillDefaults().hint(COLUMN_PIXELS, SWT.DEFAULT).applyTo(combo);
        return combo;
    }
}
