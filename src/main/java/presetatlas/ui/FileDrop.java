package presetatlas.ui;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;
import presetatlas.format.Failures;
import presetatlas.format.wav.AudioFile;
import presetatlas.image.PhotoFile;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.storage.DocumentSession;

/**
 * Opens the files and folders that are dropped on the window. A recording is matched, and with the image filter a
 * picture is filtered.
 */
final class FileDrop extends TransferHandler {
    private final DocumentSession documents;
    private final Consumer<Path> match;

    FileDrop(DocumentSession documents, Consumer<Path> match) {
        this.match = match;
        this.documents = documents;
    }

    @Override
    public boolean canImport(TransferSupport support) {
        boolean files = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        if (files && support.isDrop()) {
            // A file manager deletes what it believes was moved.
            if ((support.getSourceDropActions() & COPY) == 0) {
                return false;
            }
            support.setDropAction(COPY);
        }
        return files;
    }

    @Override
    public boolean importData(TransferSupport support) {
        try {
            if (canImport(support)
                    && support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> files
                    && !files.isEmpty()) {
                Path first = ((File) files.get(0)).toPath();
                Workbench bench = documents.bench();
                if (bench.capabilities().canPicture() && PhotoFile.looksReadable(first)) {
                    bench.darkroom().open(first);
                } else if (files.stream().allMatch(file -> AudioFile.hasSoundName(((File) file).toPath()))) {
                    match.accept(first);
                } else {
                    documents.open(
                            files.stream().map(file -> ((File) file).getPath()).toList());
                }
                return true;
            }
        } catch (IOException | UnsupportedFlavorException e) {
            documents.bench().notices().problem("What was dropped could not be read. " + Failures.describe(e));
        }
        return false;
    }
}
