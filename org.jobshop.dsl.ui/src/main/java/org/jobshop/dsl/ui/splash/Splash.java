package org.jobshop.dsl.ui.splash;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Stands on the screen until the workbench or a dialog does. */
final class Splash implements Listener {
    private static final long MOST_WAIT_NANOS = 1_000_000_000L;

    private final Shell shell;
    private boolean painted;

    private Splash(Display display) {
        shell = new Shell(display, SWT.NO_TRIM);
        shell.setText("Starting Job Shop");
        shell.setBackground(new Color(0x1f, 0x2d, 0x3d));
        shell.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(48, 48)
                .spacing(32, 0)
                .applyTo(shell);
        ResourceManager resources = JFaceResources.managerFor(shell);
        new Label(shell, SWT.NONE)
                .setImage(resources.create(ImageDescriptor.createFromFile(Splash.class, "/icons/logo.svg")));
        Composite words = new Composite(shell, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(words);
        GridDataFactory.swtDefaults().applyTo(words);
        line(words, "Job Shop")
                .setFont(resources.create(
                        FontDescriptor.createFrom(shell.getFont()).setHeight(30).setStyle(SWT.BOLD)));
        line(words, "Version " + Platform.getProduct().getProperty("version"));
        line(words, "Starting the editor...");
        shell.pack();
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        shell.setLocation(
                screen.x + (screen.width - shell.getSize().x) / 2, screen.y + (screen.height - shell.getSize().y) / 2);
    }

    private static Label line(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        label.setForeground(parent.getDisplay().getSystemColor(SWT.COLOR_WHITE));
        return label;
    }

    static void open(Display display) {
        Splash splash = new Splash(display);
        splash.shell.addListener(SWT.Paint, event -> splash.painted = true);
        splash.shell.open();
        // Nobody else runs the event loop for the next seconds.
        long start = System.nanoTime();
        while ((display.readAndDispatch() || !splash.painted) && System.nanoTime() - start < MOST_WAIT_NANOS) {
            Thread.onSpinWait();
        }
        display.addFilter(SWT.Show, splash);
    }

    @Override
    public void handleEvent(Event event) {
        if (event.widget instanceof Shell other && !other.equals(shell)) {
            event.display.removeFilter(SWT.Show, this);
            event.display.asyncExec(shell::dispose);
        }
    }
}
