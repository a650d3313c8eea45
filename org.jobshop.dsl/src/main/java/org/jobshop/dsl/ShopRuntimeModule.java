package org.jobshop.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;
import org.eclipse.xtext.serializer.tokens.IValueSerializer;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.eclipse.xtext.validation.IResourceValidator;
import org.jobshop.dsl.generator.ShopGenerator;
import org.jobshop.dsl.scoping.ForgetfulLinker;
import org.jobshop.dsl.scoping.OffsetFragments;
import org.jobshop.dsl.scoping.RosterScopes;
import org.jobshop.dsl.scoping.UnknownNames;
import org.jobshop.dsl.scoping.WholeNames;
import org.jobshop.dsl.syntax.ModelTokens;
import org.jobshop.dsl.syntax.ShopValueConverters;
import org.jobshop.dsl.syntax.ThriftyParser;
import org.jobshop.dsl.validation.ShopChecks;
import org.jobshop.dsl.validation.ShopValidator;
import org.jobshop.dsl.validation.SpecDiagnostician;
import org.jobshop.dsl.validation.SyntaxFirstValidator;

/** Wires the language's services. Xtext finds these methods by their names. */
public class ShopRuntimeModule extends AbstractShopRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return ShopValueConverters.class;
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return ThriftyParser.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return ForgetfulLinker.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return RosterScopes.class;
    }

    @Override
    public Class<? extends IFragmentProvider> bindIFragmentProvider() {
        return OffsetFragments.class;
    }

    public Class<? extends IValueSerializer> bindIValueSerializer() {
        return ModelTokens.class;
    }

    public Class<? extends ICrossReferenceSerializer> bindICrossReferenceSerializer() {
        return ModelTokens.class;
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return WholeNames.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return UnknownNames.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return ShopGenerator.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return SyntaxFirstValidator.class;
    }

    @Override
    @SingletonBinding(eager = true)
    public Class<? extends ShopValidator> bindShopValidator() {
        return ShopChecks.class;
    }

    @Override
    @SingletonBinding
    public Class<? extends Diagnostician> bindDiagnostician() {
        return SpecDiagnostician.class;
    }

    /** EMF's generic checks repeat the grammar's, slowly and in words that are not for planners. */
    public void configureGenericValidation(Binder binder) {
        binder.bind(Boolean.class)
                .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
                .toInstance(false);
    }
}
