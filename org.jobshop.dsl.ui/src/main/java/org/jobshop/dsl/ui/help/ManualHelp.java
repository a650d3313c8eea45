package org.jobshop.dsl.ui.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.help.IContext;
import org.eclipse.ui.help.AbstractHelpUI;
import org.jspecify.annotations.Nullable;

/** In the product, Eclipse's own Help menu and F1 lead to the manual. */
public final class ManualHelp extends AbstractHelpUI {
    /** For another Eclipse, which keeps its own help. */
    public static final class Command extends AbstractHandler {
        @Override
        public @Nullable Object execute(ExecutionEvent event) {
            Manual.open(Manual.CONTENTS);
            return null;
        }
    }

    @Override
    public void displayHelp() {
        Manual.open(Manual.CONTENTS);
    }

    @Override
    public void displaySearch() {
        Manual.open(Manual.SEARCH);
    }

    @Override
    public void displayDynamicHelp() {
        Manual.open(Manual.EDITOR);
    }

    @Override
    public void displayContext(IContext context, int x, int y) {
        displayDynamicHelp();
    }

    @Override
    public void displayHelpResource(String href) {
        displayHelp();
    }

    @Override
    public boolean isContextHelpDisplayed() {
        return false;
    }
}
