package presetatlas.bench;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import presetatlas.preset.Kind;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;

/** Runs the scripts that do our work with scikit-learn and SciPy, and hands them a library as a matrix. */
final class PythonPeer {
    static final String MISSING = "no python3 with scikit-learn";

    private final BenchContext context;
    private final String python;

    private PythonPeer(BenchContext context, String python) {
        this.context = context;
        this.python = python;
    }

    /** The first Python that has scikit-learn: the one on the path, or else the system's. */
    static Optional<PythonPeer> find(BenchContext context) throws InterruptedException {
        for (String python : List.of("python3", "/usr/bin/python3", "python")) {
            PythonPeer peer = new PythonPeer(context, python);
            if (peer.hasPackages()) {
                return Optional.of(peer);
            }
        }
        return Optional.empty();
    }

    private boolean hasPackages() throws InterruptedException {
        try {
            run(List.of("-c", "import sklearn, scipy"));
            return true;
        } catch (IOException absent) {
            return false;
        }
    }

    /** Unpacks a script from the jar, and returns its path. */
    String script(String name) throws IOException {
        Path file = context.scratch().resolve(name);
        try (InputStream in = Objects.requireNonNull(PythonPeer.class.getResourceAsStream(name))) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file.toString();
    }

    String run(List<String> args) throws IOException, InterruptedException {
        ProcessBuilder program = new ProcessBuilder(new ArrayList<>(List.of(python)));
        program.command().addAll(args);
        // The peer's OpenBLAS is left to choose its own kernels.
        program.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        return context.run(program);
    }

    /** The columns that a weighted PCA fits: one for each number that varies, and one for each choice in use. */
    static List<ToDoubleFunction<Preset>> encoded(Library library) {
        List<ToDoubleFunction<Preset>> columns = new ArrayList<>();
        for (Parameter parameter : library.schema().parameters()) {
            int index = library.schema().indexOf(parameter.id());
            double first = library.get(0).value(index);
            if (parameter.weight() == 0 || library.presets().stream().allMatch(p -> p.value(index) == first)) {
                continue;
            }
            if (parameter.kind() != Kind.CATEGORICAL) {
                columns.add(preset -> preset.value(index) * parameter.weight() / parameter.span());
                continue;
            }
            for (double choice : parameter.values()) {
                if (library.presets().stream().anyMatch(p -> p.value(index) == choice)) {
                    columns.add(preset -> preset.value(index) == choice ? parameter.weight() * Math.sqrt(0.5) : 0);
                }
            }
        }
        return columns;
    }

    /** Writes big-endian doubles: the number of columns, and then a row for each preset. Returns the path. */
    String matrix(String name, List<ToDoubleFunction<Preset>> columns) throws IOException {
        return matrix(name, context.library(), columns);
    }

    String matrix(String name, Library library, List<ToDoubleFunction<Preset>> columns) throws IOException {
        Path file = context.scratch().resolve(name);
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeDouble(columns.size());
            for (Preset preset : library.presets()) {
                for (ToDoubleFunction<Preset> column : columns) {
                    out.writeDouble(column.applyAsDouble(preset));
                }
            }
        }
        return file.toString();
    }
}
