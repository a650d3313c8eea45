package org.jobshop.dsl.spec;

import com.google.inject.Injector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.linking.impl.XtextLinkingDiagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.validation.Issue;
import org.jobshop.dsl.files.SystemNames;
import org.jobshop.dsl.index.Expansion;
import org.jobshop.dsl.index.SpecIndex;
import org.jobshop.dsl.index.TableRows;
import org.jobshop.dsl.lowering.AsPlanned;
import org.jobshop.dsl.lowering.Lapses;
import org.jobshop.dsl.lowering.Origins;
import org.jobshop.dsl.lowering.SettingsLowering;
import org.jobshop.dsl.lowering.ShopLowering;
import org.jobshop.dsl.model.Amendment;
import org.jobshop.dsl.model.Declaration;
import org.jobshop.dsl.model.Fact;
import org.jobshop.dsl.model.Include;
import org.jobshop.dsl.model.LimitModel;
import org.jobshop.dsl.model.LimitsBlock;
import org.jobshop.dsl.model.ModelPackage.Literals;
import org.jobshop.dsl.model.Now;
import org.jobshop.dsl.model.ShopFile;
import org.jobshop.dsl.model.Table;
import org.jobshop.dsl.model.Title;
import org.jobshop.dsl.model.UnitChoice;
import org.jobshop.dsl.planfile.AppliedPlan;
import org.jobshop.dsl.problems.IncludeProblems;
import org.jobshop.dsl.problems.IssueData;
import org.jobshop.dsl.problems.Problem;
import org.jobshop.dsl.problems.Severity;
import org.jobshop.dsl.problems.SizeProblems;
import org.jobshop.dsl.spec.SourceFile.Inclusion;
import org.jobshop.dsl.syntax.Names;
import org.jobshop.dsl.syntax.SyntaxFault;
import org.jobshop.dsl.validation.SyntaxFirstValidator;
import org.jobshop.engine.limits.SpanModel;
import org.jobshop.engine.model.Shop;

/** Reads one spec: parses its files, expands the includes in place, and checks the whole. */
final class SpecLoader {
    private static final int MOST_DEPTH = 20;

    private final Injector injector;
    private final Map<Path, String> unsaved;
    private final SyntaxFirstValidator validator;
    private final ResourceSet resources;
    private final Map<URI, SourceFile> sources = new LinkedHashMap<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Census census = new Census(Runtime.getRuntime().maxMemory());
    private final SpecTables tables = new SpecTables(diagnostics, sources.values(), this::sourceOf);
    private boolean opensModel = true;
    private LastRead last = new LastRead();
    private Function<Shop, Optional<AppliedPlan>> unpublished = shop -> Optional.empty();
    private UnaryOperator<String> parsedText = UnaryOperator.identity();

    /** The map gives, by their identities, the texts of included files that are not to be taken from disk. */
    SpecLoader(Injector injector, Map<Path, String> unsaved) {
        this.injector = injector;
        this.unsaved = unsaved;
        this.validator = injector.getInstance(SyntaxFirstValidator.class);
        this.resources = injector.getInstance(XtextResourceSet.class);
    }

    /** Reads the spec's files and tables as it found them. */
    static SpecLoader again(Injector injector, Spec spec) {
        SpecLoader loader = new SpecLoader(
                injector, spec.sources().stream().collect(Collectors.toMap(SourceFile::identity, SourceFile::text)));
        loader.tables.keepTo(spec);
        return loader;
    }

    /** For a caller that has a limit model of its own, or is about to make one. */
    SpecLoader skippingModel() {
        opensModel = false;
        return this;
    }

    SpecLoader unsettled() {
        tables.takeUnsettled();
        return this;
    }

    /** Gives the plan for {@code as planned} where none is published. */
    SpecLoader keeping(Function<Shop, Optional<AppliedPlan>> plan) {
        unpublished = plan;
        return this;
    }

    /** Starts from what the reading of another version has left. */
    SpecLoader after(LastRead earlier) {
        last = earlier;
        return this;
    }

    Spec load(SourceFile root) {
        XtextResource resource = expand(root);
        shareUnit();
        keepOutermostTitle();
        // Without all of its files, a spec would be full of unknown names.
        if (diagnostics.isEmpty() && addTables(resource)) {
            check(resource);
            diagnostics.addAll(UnstatedUnits.in(model().orElseThrow()));
            last.keepOnly(sources.keySet());
        }
        Optional<SpanModel> model = opensModel ? openModel() : Optional.empty();
        diagnostics.sort(Diagnostic.READING_ORDER);
        dropExcessErrors();
        List<SourceFile> files = List.copyOf(sources.values());
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            return Spec.faulty(files, List.copyOf(diagnostics));
        }
        SpecIndex index = SpecIndex.of(resource.getContents().get(0));
        return new Spec(
                files,
                List.copyOf(diagnostics),
                Optional.of(ShopLowering.covered(index)),
                SettingsLowering.lower(index),
                !index.calendars().members().isEmpty(),
                model);
    }

    /** Parses without checking. The mender takes the syntax errors out of each file's text, and moves nothing. */
    SpecModel loadMended(SourceFile root, UnaryOperator<String> mender) {
        parsedText = mender;
        XtextResource resource = expand(root);
        addTables(resource);
        join(resource);
        return model().orElseThrow();
    }

    /** What was loaded; empty if a syntax error or a missing file kept it from being joined. */
    Optional<SpecModel> model() {
        if (resources.eAdapters().stream().noneMatch(Expansion.class::isInstance)) {
            return Optional.empty();
        }
        Map<Resource, SourceFile> files = new LinkedHashMap<>();
        resources.getResources().forEach(file -> files.put(file, sourceAt(file.getURI())));
        return Optional.of(new SpecModel(
                SpecIndex.of(resources.getResources().get(0).getContents().get(0)), files));
    }

    private void dropExcessErrors() {
        int errors = 0;
        for (int position = 0; position < diagnostics.size(); position++) {
            Diagnostic next = diagnostics.get(position);
            if (next.isError() && ++errors > SizeProblems.MOST_ERRORS) {
                diagnostics.subList(position, diagnostics.size()).clear();
                diagnostics.add(next.source().diagnostic(next.offset(), next.length(), SizeProblems.errors()));
            }
        }
    }

    private Optional<SpanModel> openModel() {
        return EcoreUtil2.typeSelect(declarations, LimitsBlock.class).stream()
                .flatMap(block -> EcoreUtil2.typeSelect(block.getSettings(), LimitModel.class).stream())
                .findFirst()
                .flatMap(named -> NamedModel.open(
                        sourceOf(named), named.getFile(), problem -> add(named, Literals.LIMIT_MODEL__FILE, problem)));
    }

    /** For a spec that was found correct. */
    Origins origins(SourceFile root) {
        load(root);
        return new Origins(
                SpecIndex.of(resources.getResources().get(0).getContents().get(0)));
    }

    private XtextResource expand(SourceFile source) {
        String text = parsedText.apply(source.text());
        List<SyntaxFault> faults =
                census.add(text).map(List::of).orElseGet(() -> validator.checkSyntax(text, source.isIncluded()));
        faults.forEach(fault -> diagnostics.add(source.diagnostic(fault.offset(), fault.length(), fault.problem())));
        // The model of a faulty text would be a guess, and slow to make.
        XtextResource resource = parse(source, Optional.of(text).filter(any -> faults.isEmpty()));
        if (!resource.getContents().isEmpty()) {
            for (Declaration declaration : ((ShopFile) resource.getContents().get(0)).getDeclarations()) {
                if (declaration instanceof Include include) {
                    follow(include, source).ifPresent(problem -> add(include, Literals.INCLUDE__FILE, problem));
                } else {
                    declarations.add(declaration);
                }
            }
        }
        return resource;
    }

    /** Without a text, the file has no declarations. */
    private XtextResource parse(SourceFile source, Optional<String> text) {
        URI uri = uriOf(source.identity());
        sources.put(uri, source);
        return last.parse(uri, text, resources, injector.getProvider(XtextResource.class));
    }

    /** Whether all of them could be read. */
    private boolean addTables(XtextResource root) {
        List<Table> lines = EcoreUtil2.typeSelect(declarations, Table.class);
        int earlier = diagnostics.size();
        for (Set<String> kinds : SpecTables.ROUNDS) {
            List<Table> round = lines.stream()
                    .filter(line -> kinds.contains(line.getKind()))
                    .toList();
            if (!round.isEmpty()) {
                join(root);
                tables.read(round, SpecIndex.of(root.getContents().get(0))).forEach(this::addTable);
                forgetUnknownNames();
            }
            if (diagnostics.stream().skip(earlier).anyMatch(Diagnostic::isError)) {
                join(root);
                return false;
            }
        }
        return true;
    }

    /** Reading a bill of materials follows amendments, which may be for a material that it then declares. */
    private void forgetUnknownNames() {
        for (XtextResource file : EcoreUtil2.typeSelect(resources.getResources(), XtextResource.class)) {
            file.getErrors().removeIf(XtextLinkingDiagnostic.class::isInstance);
            file.getWarnings().removeIf(XtextLinkingDiagnostic.class::isInstance);
            file.getCache().clear(file);
        }
    }

    /** What is written keeps its numbers, and has the last word on what a table amends. */
    private void addTable(SourceFile table) {
        Optional<SyntaxFault> tooLarge = census.add(table.text());
        tooLarge.ifPresent(fault -> diagnostics.add(table.diagnostic(fault.offset(), fault.length(), fault.problem())));
        XtextResource resource = parse(table, Optional.of(table.text() + " ").filter(any -> tooLarge.isEmpty()));
        List<Declaration> found = ((ShopFile) resource.getContents().get(0)).getDeclarations();
        declarations.addAll(0, EcoreUtil2.typeSelect(found, Amendment.class));
        found.stream()
                .filter(each -> !(each instanceof Amendment || each instanceof Now))
                .forEach(declarations::add);
    }

    private static URI uriOf(Path identity) {
        return URI.createURI(identity.toUri().toString());
    }

    /** Expands an include, or says why it cannot. */
    private Optional<Problem> follow(Include include, SourceFile including) {
        String written = include.getFile();
        String quoted = Names.quoted(written);
        Path path = IncludePaths.resolve(including.path(), written).orElse(null);
        if (path == null) {
            return Optional.of(
                    SystemNames.isBeyondLocale(written)
                            ? IncludeProblems.beyondLocale(quoted)
                            : IncludeProblems.notAFile(quoted));
        }
        Path identity = IncludePaths.identity(path);
        SourceFile earlier = sources.get(uriOf(identity));
        if (earlier != null) {
            return circle(earlier, including);
        } else if (including.way().size() >= MOST_DEPTH) {
            return Optional.of(IncludeProblems.tooDeep(MOST_DEPTH));
        } else if (Files.notExists(path)) {
            return Optional.of(IncludeProblems.missing(
                    quoted,
                    IncludePaths.nearest(path, written, including.path()).map(Names::quoted)));
        } else if (Files.exists(path) && !Files.isRegularFile(path)) {
            return Optional.of(IncludeProblems.notAFile(quoted));
        }
        try {
            String text = unsaved.get(identity);
            INode node = nodeOf(include, Literals.INCLUDE__FILE);
            expand(new SourceFile(
                    path,
                    IncludePaths.name(including, written),
                    text == null ? TextFiles.read(path) : text,
                    Optional.of(new Inclusion(including, node.getOffset(), node.getLength()))));
            return Optional.empty();
        } catch (TextFiles.UnreadableException unreadable) {
            return Optional.of(IncludeProblems.unreadable(quoted, unreadable.problem()));
        }
    }

    /** Empty if the earlier file has been read to its end, and so just counts once. */
    private static Optional<Problem> circle(SourceFile earlier, SourceFile including) {
        List<SourceFile> way = new ArrayList<>();
        including.way().forEach(step -> way.add(step.file()));
        way.add(including);
        if (!way.contains(earlier)) {
            return Optional.empty();
        }
        way.add(earlier);
        return Optional.of(IncludeProblems.circle(
                way.stream().skip(way.indexOf(earlier)).map(SourceFile::name).toList()));
    }

    /** Every file may state the unit once. The validators find a second time. */
    private void shareUnit() {
        List<UnitChoice> choices = EcoreUtil2.typeSelect(declarations, UnitChoice.class);
        Map<SourceFile, UnitChoice> firstOfFile = new HashMap<>();
        for (UnitChoice choice : choices) {
            UnitChoice first = choices.get(0);
            if (firstOfFile.putIfAbsent(sourceOf(choice), choice) == null && !choice.equals(first)) {
                declarations.remove(choice);
                if (!choice.getUnit().equals(first.getUnit())) {
                    String cited = "line " + NodeModelUtils.getNode(first).getStartLine() + " of "
                            + sourceOf(first).name();
                    add(
                            choice,
                            Literals.UNIT_CHOICE__UNIT,
                            IncludeProblems.otherUnit(choice.getUnit(), first.getUnit(), cited));
                }
            }
        }
    }

    private void keepOutermostTitle() {
        EcoreUtil2.typeSelect(declarations, Title.class).stream()
                .map(this::sourceOf)
                .min(Comparator.comparingInt(source -> source.way().size()))
                .ifPresent(outermost -> declarations.removeIf(declaration ->
                        declaration instanceof Title && !sourceOf(declaration).equals(outermost)));
    }

    private List<XtextResource> join(XtextResource root) {
        Map<XtextResource, String> names = new HashMap<>();
        List<XtextResource> files = EcoreUtil2.typeSelect(resources.getResources(), XtextResource.class);
        files.forEach(file -> names.put(file, sourceAt(file.getURI()).name()));
        Map<Resource, TableRows> rows = new LinkedHashMap<>();
        files.forEach(file -> sourceAt(file.getURI()).table().ifPresent(table -> rows.put(file, table.rows())));
        resources.eAdapters().removeIf(Expansion.class::isInstance);
        resources.eAdapters().add(new Expansion(root, declarations, names, rows));
        root.getCache().clear(root);
        return files;
    }

    private void check(XtextResource root) {
        List<XtextResource> files = join(root);
        SpecIndex index = SpecIndex.of(root.getContents().get(0));
        last.memory().attachTo(index);
        AsPlanned.attach(index, shop -> PlanFiles.past(List.copyOf(sources.values()), shop, unpublished));
        Map<Fact, Problem> lapses = Lapses.in(index);
        index.withdraw(lapses.keySet());
        lapses.forEach((fact, problem) -> add(fact, Literals.FACT__STEP, problem));
        // The root comes last: its check covers all files, and must know of the unknown names in each.
        for (int position = files.size() - 1; position >= 0; position--) {
            XtextResource file = files.get(position);
            for (Issue issue : validator.checkMeaning(file)) {
                add(sourceAt(Objects.requireNonNullElse(issue.getUriToProblem(), file.getURI())), issue);
            }
        }
    }

    private SourceFile sourceOf(EObject element) {
        return sourceAt(element.eResource().getURI());
    }

    private SourceFile sourceAt(URI uri) {
        return Objects.requireNonNull(sources.get(uri.trimFragment()));
    }

    private static INode nodeOf(EObject element, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(element, feature).get(0);
    }

    private void add(EObject element, EStructuralFeature feature, Problem problem) {
        INode node = nodeOf(element, feature);
        diagnostics.add(sourceOf(element).diagnostic(node.getOffset(), node.getLength(), problem));
    }

    private void add(SourceFile source, Issue issue) {
        diagnostics.add(source.diagnostic(
                issue.getOffset(),
                issue.getLength(),
                Severity.valueOf(issue.getSeverity().name()),
                issue.getCode(),
                issue.getMessage(),
                IssueData.of(issue.getData())));
    }
}
