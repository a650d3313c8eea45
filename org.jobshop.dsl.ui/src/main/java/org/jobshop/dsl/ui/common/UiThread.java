package org.jobshop.dsl.ui.common;

import org.eclipse.ui.PlatformUI;

/** Hands work to the UI thread from any thread. */
public final class UiThread {
    private UiThread() {}

    /** Drops the work if the workbench is closing, or if there is none. */
    public static void later(Runnable work) {
        if (isOpen()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (isOpen()) {
                    work.run();
                }
            });
        }
    }

    private static boolean isOpen() {
        return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
    }
}
