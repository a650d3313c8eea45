package org.jobshop.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.jobshop.dsl.ShopRuntimeModule;
import org.jobshop.dsl.ShopStandaloneSetup;

/**
 * Sets the language up together with its editor services.
 */
public class ShopIdeSetup extends ShopStandaloneSetup {

    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new ShopRuntimeModule(), new ShopIdeModule()));
    }
}
