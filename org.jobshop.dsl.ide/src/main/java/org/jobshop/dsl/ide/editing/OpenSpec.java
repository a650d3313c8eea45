package org.jobshop.dsl.ide.editing;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.jobshop.dsl.spec.FileView;
import org.jobshop.dsl.spec.IncludeGraph;
import org.jobshop.dsl.spec.IncludePaths;
import org.jobshop.dsl.spec.LastRead;
import org.jobshop.dsl.spec.LoadedSpec;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.SourceFile;
import org.jobshop.dsl.spec.Spec;
import org.jobshop.dsl.spec.SpecModel;
import org.jobshop.dsl.syntax.Reading;
import org.jobshop.engine.model.Shop;

/** One version of a file's text. It works out what a service asks for once, and is for one thread at a time. */
public final class OpenSpec {
    private static final ShopLanguage LANGUAGE = ShopLanguage.instance();

    private final Path file;
    private final String text;
    private final Workspace workspace;
    private final Map<Path, LoadedSpec> loaded;
    private final Map<Path, LastRead> lastReads;
    private final Map<Path, OpenSpec> parts = new HashMap<>();

    /** The spec to read it as a part of, even if it is whole alone. */
    private final Optional<Path> host;

    private final Supplier<Path> identity = Suppliers.memoize(() -> IncludePaths.identity(file()));
    private final Supplier<Reading> reading = Suppliers.memoize(() -> LANGUAGE.reading(text()));
    private final Supplier<IncludeGraph> graph =
            Suppliers.memoize(() -> new IncludeGraph(workspace().specs(), texts()));
    private final Supplier<Map<Path, String>> texts = Suppliers.memoize(this::collectTexts);
    private final Supplier<FileView> view = Suppliers.memoize(this::check);
    private final Supplier<SpecModel> model = Suppliers.memoize(this::findModel);

    public OpenSpec(Path file, String text, Workspace workspace) {
        this(file, text, workspace, Optional.empty(), new HashMap<>(), new ConcurrentHashMap<>());
    }

    private OpenSpec(
            Path file,
            String text,
            Workspace workspace,
            Optional<Path> host,
            Map<Path, LoadedSpec> loaded,
            Map<Path, LastRead> lastReads) {
        this.lastReads = lastReads;
        this.host = host;
        this.loaded = loaded;
        this.file = file;
        this.text = text;
        this.workspace = workspace;
    }

    /** The next version, which takes this one's models over. This one must not be used again. */
    public OpenSpec handOver(Path nextFile, String nextText, Workspace nextWorkspace) {
        return new OpenSpec(nextFile, nextText, nextWorkspace, Optional.empty(), new HashMap<>(), lastReads);
    }

    /** Another version, which leaves this one as it is. Any thread may call this. */
    public OpenSpec beside(Path nextFile, String nextText, Workspace nextWorkspace) {
        OpenSpec next = new OpenSpec(nextFile, nextText, nextWorkspace);
        lastReads.forEach((spec, last) -> next.lastReads.put(spec, last.withoutModel()));
        return next;
    }

    /** One of the planned spec's files, read as a part of that spec. */
    public OpenSpec part(SourceFile source) {
        return parts.computeIfAbsent(
                source.identity(),
                key -> new OpenSpec(source.path(), source.text(), workspace, Optional.of(root()), loaded, lastReads));
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Reading reading() {
        return reading.get();
    }

    public IncludeGraph graph() {
        return graph.get();
    }

    /** The texts that count in place of those on disk, this one's among them. */
    public Map<Path, String> texts() {
        return texts.get();
    }

    public FileView view() {
        return view.get();
    }

    /** The spec that plans this file's work: the file itself, or else one that includes it. */
    public Spec planned() {
        return load(root()).spec();
    }

    public Path plannedFile() {
        return model().root().path();
    }

    /** The {@link #planned} spec's shop, unless it has errors. It fits the model. */
    public Optional<Shop> shop() {
        return reading().isFaultless() && plannedFile().equals(root())
                ? planned().lowered()
                : Optional.empty();
    }

    /** Of the {@link #planned} spec. */
    public SpecModel model() {
        return model.get();
    }

    /** This file in the model. */
    public SourceFile source() {
        return resourceIn(model()).map(model().files()::get).orElseThrow();
    }

    public Location.Key place(int offset) {
        return new Location.Key(identity.get(), offset);
    }

    public List<Occurrence> occurrencesAt(int offset) {
        return Occurrences.in(model()).at(place(offset));
    }

    /** The innermost element of this kind that has the character at the offset. */
    public <T extends EObject> Optional<T> elementAt(int offset, Class<T> kind) {
        INode root = ((XtextResource) resourceIn(model()).orElseThrow())
                .getParseResult()
                .getRootNode();
        return Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(root, offset))
                .map(NodeModelUtils::findActualSemanticObjectFor)
                .map(element -> EcoreUtil2.getContainerOfType(element, kind));
    }

    /** Any spec, with the unsaved texts in it. */
    public LoadedSpec load(Path spec) {
        return loaded.computeIfAbsent(
                spec,
                key -> LANGUAGE.load(
                        spec, textOf(spec), texts(), lastReads.computeIfAbsent(spec, any -> new LastRead())));
    }

    private String textOf(Path spec) {
        return Workspace.textOf(spec, texts());
    }

    private Map<Path, String> collectTexts() {
        Map<Path, String> all = new HashMap<>(workspace.unsaved());
        all.put(identity.get(), text);
        return all;
    }

    private FileView check() {
        return FileView.of(
                load(file).spec(), graph, including -> load(including).spec());
    }

    private Path root() {
        if (host.isPresent()) {
            return host.get();
        }
        Spec alone = load(file).spec();
        return alone.isWhole() && !alone.needsStart() ? file : hostOrSelf();
    }

    private Path hostOrSelf() {
        return graph().hostOf(file).orElse(file);
    }

    private SpecModel findModel() {
        // A text with syntax errors needs no check to be found wanting.
        SpecModel whole = reading().isFaultless()
                ? load(root()).model().get()
                : LANGUAGE.parse(hostOrSelf(), textOf(hostOrSelf()), texts());
        return resourceIn(whole).isPresent() ? whole : LANGUAGE.parse(file, text, texts());
    }

    private Optional<Resource> resourceIn(SpecModel whole) {
        return whole.files().entrySet().stream()
                .filter(read -> read.getValue().identity().equals(identity.get()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
