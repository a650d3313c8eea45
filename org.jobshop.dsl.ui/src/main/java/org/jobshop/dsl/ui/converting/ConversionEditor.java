package org.jobshop.dsl.ui.converting;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.jobshop.dsl.spec.Conversion;
import org.jobshop.dsl.spec.TextFiles.UnreadableException;
import org.jobshop.dsl.ui.common.ReadOnlyEditor;
import org.jobshop.dsl.ui.common.SpecEditors;
import org.jobshop.dsl.ui.common.SpecFiles;
import org.jobshop.dsl.ui.common.UiThread;
import org.jspecify.annotations.Nullable;

/** Shows a spec as it reads in an encoding of the planner's choice, and converts it to UTF-8. */
public final class ConversionEditor extends ReadOnlyEditor {
    public static final String ID = "org.jobshop.dsl.ui.conversion";

    private static final int MOST_SHOWN = 100_000;
    private static final List<String> USUAL = List.of(
            "windows-1252 (Western Europe, the Americas)",
            "windows-1250 (Central Europe)",
            "windows-1251 (Cyrillic)",
            "windows-1253 (Greek)",
            "windows-1254 (Turkish)",
            "windows-1257 (Baltic)",
            "windows-31j (Japanese)",
            "GBK (Simplified Chinese)",
            "Big5 (Traditional Chinese)",
            "EUC-KR (Korean)",
            "UTF-16LE (Unicode without a byte-order mark)");

    private @Nullable Page page;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (SpecFiles.pathOf(input).isEmpty()) {
            throw new PartInitException("Only a spec on this computer can be converted.");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        Path file = SpecFiles.pathOf(getEditorInput()).orElseThrow();
        page = new Page(parent, file);
        // It may have been converted while Eclipse was closed.
        if (!Conversion.isNeeded(file)) {
            UiThread.later(page::convert);
        }
    }

    @Override
    public void setFocus() {
        if (page != null) {
            page.encoding.setFocus();
        }
    }

    private final class Page {
        private final Path file;
        private final Combo encoding;
        private final Button convert;
        private final Label verdict;
        private final Text preview;

        Page(Composite parent, Path file) {
            this.file = file;
            Composite form = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults()
                    .margins(12, 12)
                    .spacing(8, 10)
                    .numColumns(2)
                    .applyTo(form);
            GridDataFactory row =
                    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(200, SWT.DEFAULT);
            Label why = new Label(form, SWT.WRAP);
            why.setText(
                    "This spec is not stored as UTF-8, so it cannot be edited or planned yet. Choose the encoding in"
                            + " which its names read right, and convert it. Until then the file stays as it is.");
            row.applyTo(why);
            encoding = new Combo(form, SWT.DROP_DOWN);
            encoding.setItems(USUAL.toArray(String[]::new));
            encoding.select(0);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(200, SWT.DEFAULT)
                    .applyTo(encoding);
            convert = new Button(form, SWT.PUSH);
            convert.setText("&Convert to UTF-8");
            verdict = new Label(form, SWT.WRAP);
            row.applyTo(verdict);
            preview = new Text(form, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
            preview.setFont(JFaceResources.getTextFont());
            row.copy().grab(true, true).hint(200, 100).applyTo(preview);
            encoding.addListener(SWT.Modify, event -> show());
            convert.addListener(SWT.Selection, event -> convert());
            show();
        }

        /** Reads the file as chosen, and shows how that turns out. */
        private Optional<Conversion> show() {
            Optional<Conversion> conversion = Optional.empty();
            try {
                conversion = Optional.of(Conversion.of(
                        file, Charset.forName(encoding.getText().strip().split(" ", 2)[0])));
                List<String> words = conversion.get().tellingWords();
                say(words.isEmpty() ? "Check the text below." : "Check these words: " + String.join(", ", words));
            } catch (UnreadableException unfit) {
                say(unfit.problem().message());
            } catch (IllegalArgumentException unknown) {
                say("There is no encoding of this name. Choose one from the list.");
            }
            String text = conversion.map(Conversion::text).orElse("");
            preview.setText(text.substring(0, Math.min(text.length(), MOST_SHOWN)));
            convert.setEnabled(conversion.isPresent());
            return conversion;
        }

        private void say(String sentence) {
            verdict.setText(LegacyActionTools.escapeMnemonics(sentence));
            verdict.requestLayout();
        }

        private void convert() {
            try {
                if (Conversion.isNeeded(file)) {
                    Optional<Conversion> conversion = show();
                    if (conversion.isEmpty()) {
                        return;
                    }
                    conversion.get().write();
                }
                for (IFile known : SpecEditors.workspaceFiles(file)) {
                    // An encoding that was set in the file's properties would garble the converted text.
                    if (known.getCharset(false) != null) {
                        known.setCharset(null, null);
                    }
                    known.refreshLocal(IResource.DEPTH_ZERO, null);
                }
                IWorkbenchPage editors = getSite().getPage();
                editors.closeEditor(ConversionEditor.this, false);
                SpecEditors.open(editors, file, true);
            } catch (IOException | CoreException failure) {
                say(String.valueOf(failure.getMessage()));
            }
        }
    }
}
