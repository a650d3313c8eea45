package org.jobshop.exchange.xmi;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jobshop.dsl.model.ModelPackage;
import org.jobshop.dsl.model.ShopFile;
import org.jobshop.engine.model.RefusedException;
import org.jobshop.exchange.table.BadFileException;
import org.jobshop.exchange.table.Entry;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Loads a spec's model from XMI. It opens nothing that the file refers to: no entity, schema or other model. */
public final class XmiReader extends XMIResourceImpl {
    private static final int LONGEST_VALUE = 100_000;
    private static final int LONGEST_NUMBER = 80;
    private static final int MOST_DEPTH = 20;
    private static final Pattern XML = Pattern.compile("\\s*+<(?:\\?xml|\\w{1,40}:(?:ShopFile|XMI))");
    private static final Set<String> NUMBERS =
            Set.of("amount", "value", "least", "most", "left", "pieces", "percent", "heads");
    private static final String ADVICE = " Start from the output of: jobshop export --to xmi";

    private XmiReader() {
        super(URI.createURI("model.xmi"));
    }

    public static boolean isXml(String text) {
        return XML.matcher(text).lookingAt();
    }

    public static ShopFile read(String text) throws BadFileException {
        if (text.contains("<!DOCTYPE")) {
            throw new BadFileException(
                    "This XML declares a document type or entities, which a model does not." + ADVICE);
        }
        if (text.chars().filter(sign -> sign == '<').count() > XmiFile.MOST_TAGS) {
            throw BadFileException.tooLarge("The count of tags in this file", XmiFile.MOST_TAGS, "Split the model.");
        }
        XmiReader resource = new XmiReader();
        try {
            resource.load(
                    new InputSource(new StringReader(text)),
                    Map.of(
                            XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
                            true,
                            XMLResource.OPTION_PARSER_FEATURES,
                            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));
        } catch (RefusedException refused) {
            throw new BadFileException(refused.getMessage() + ADVICE);
        } catch (IOException | RuntimeException malformed) {
            // EMF has no one exception for a file that it cannot read.
            String place = malformed.getCause() instanceof SAXParseException at ? " at line " + at.getLineNumber() : "";
            throw new BadFileException(
                    "The XML is broken or cut short" + place + ", or is no model of a shop." + ADVICE);
        }
        List<EObject> roots = resource.getContents();
        if (roots.size() != 1 || !(roots.get(0) instanceof ShopFile file)) {
            throw new BadFileException("This XML does not hold one ShopFile." + ADVICE);
        }
        return file;
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new Handler(resource, helper, options);
            }
        };
    }

    private static final class Handler extends SAXXMIHandler {
        private int depth;

        Handler(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
            super(resource, helper, options);
        }

        @Override
        protected EPackage getPackageForURI(@Nullable String namespace) {
            if (!ModelPackage.eNS_URI.equals(namespace)) {
                throw refusal("is not in the namespace " + ModelPackage.eNS_URI);
            }
            return ModelPackage.eINSTANCE;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
            if (++depth > MOST_DEPTH) {
                throw refusal("is nested more deeply than a model can be");
            }
            for (int index = 0; index < attributes.getLength(); index++) {
                String key = attributes.getQName(index);
                String value = attributes.getValue(index);
                if (key.equals("href") || value.length() > (NUMBERS.contains(key) ? LONGEST_NUMBER : LONGEST_VALUE)) {
                    throw refusal("refers to another file, or has a value that is too long");
                }
            }
            super.startElement(uri, localName, name, attributes);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            depth--;
            super.endElement(uri, localName, name);
        }

        @Override
        public void characters(char[] text, int start, int length) {
            if (!new String(text, start, length).isBlank()) {
                throw refusal("has text between its tags");
            }
        }

        @Override
        public void error(XMIException fault) {
            String cause = String.valueOf(fault.getMessage()).replaceFirst("\\s*\\([^(]*\\)\\s*$", "");
            throw new RefusedException("Line " + fault.getLine() + " does not fit the model of a shop. "
                    + Entry.shown(cause.replaceAll("'org\\.jobshop[^']*'", "there")));
        }

        private RefusedException refusal(String what) {
            return new RefusedException("Line " + getLineNumber() + " " + what + ".");
        }
    }
}
