package org.jobshop.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.jobshop.dsl.spec.ShopLanguage;

/** Joins the command to the process: its streams, Ctrl-C and the exit status. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Guice's generated classes gain nothing here, and make newer JDKs print warnings on every run.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        for (String argument : arguments) {
            if (argument.endsWith(".shop")) {
                ShopLanguage.instance().startInBackground();
                break;
            }
        }
        Interrupt interrupt = new Interrupt();
        Runtime.getRuntime().addShutdownHook(new Thread(interrupt::onShutdown));
        int status = JobShopCommand.run(writer(FileDescriptor.out), writer(FileDescriptor.err), interrupt, arguments);
        interrupt.finished(status);
        System.exit(status);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new StandardStream(stream), StandardCharsets.UTF_8)));
    }
}
