package presetatlas.space;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import presetatlas.preset.Library;
import presetatlas.preset.Parameter;
import presetatlas.preset.ParameterSet;
import presetatlas.preset.Preset;
import presetatlas.preset.Schema;

/**
 * Controls that each move a preset along one principal component. They are offsets, so they serve every preset, and all
 * at zero they give the preset back exactly. Frozen parameters are left out of the fit and never change.
 */
public final class Macros {
    /** How far a macro turns each way, in standard deviations of its component. */
    public static final double TRAVEL = 4;

    /** The size of a full set. */
    public static final int MOST = Projection.AXES;

    private final List<MacroBank> banks;
    private final List<Macro> macros = new ArrayList<>();

    private Macros(List<MacroBank> banks) {
        this.banks = banks;
        for (MacroBank bank : banks) {
            IntStream.range(0, bank.size()).forEach(k -> macros.add(new Macro(bank, k)));
        }
    }

    /** The first eight components of the map, so that the first macro moves a preset right and the second up. */
    public static Macros global(Projection projection) {
        return global(projection.pca());
    }

    public static Macros global(Pca pca) {
        return new Macros(List.of(new MacroBank("Global", pca, 0, MOST)));
    }

    /** The first eight components of the parameters that are not frozen. */
    public static Macros global(Library library, Scaling scaling, ParameterSet frozen) {
        return global(
                Pca.fit(library, scaling, ParameterSet.all(library.schema()).without(frozen)));
    }

    /** Four components of the timbre parameters, then four of the time parameters. */
    public static Macros split(Library library, Scaling scaling, ParameterSet frozen) {
        Schema schema = library.schema();
        Pca timbre = Pca.fit(
                library, scaling, ParameterSet.section(schema, Schema.TIMBRE).without(frozen));
        Pca time = Pca.fit(
                library, scaling, ParameterSet.section(schema, Schema.TIME).without(frozen));
        return new Macros(
                List.of(new MacroBank("Timbre", timbre, 0, MOST / 2), new MacroBank("Time", time, MOST / 2, MOST / 2)));
    }

    /** These macros, each turning the way that its namesake did in an earlier set of the same kind. */
    public Macros following(Macros previous) {
        return following(previous.orientation());
    }

    /**
     * These macros, with signs from an earlier set's {@link #orientation()}. A global set also takes that of a
     * {@link Projection}, to turn the same way as the map while parameters are frozen.
     */
    public Macros following(Orientation previous) {
        Orientation own = orientation();
        return new Macros(banks.stream()
                .map(bank -> new MacroBank(
                        bank.name,
                        bank.pca.negating(k -> k < bank.size() && own.opposes(previous, bank.firstSlot + k)),
                        bank.firstSlot,
                        bank.slots))
                .toList());
    }

    /** What to keep so that the macros turn the same way after a restart. */
    public Orientation orientation() {
        List<List<String>> columns = new ArrayList<>();
        List<List<Double>> loadings = new ArrayList<>();
        for (MacroBank bank : banks) {
            for (int k = 0; k < bank.slots; k++) {
                columns.add(bank.pca.columns());
                loadings.add(bank.pca.loadings(k));
            }
        }
        return Orientation.ofLoadings(columns, loadings);
    }

    /** The number of macros. It is below {@link #MOST} where the library has too few components. */
    public int size() {
        return macros.size();
    }

    /** Such as "Global 1", "Timbre 4" or "Time 2". */
    public String label(int i) {
        return macros.get(i).bank.name + " " + (macros.get(i).k + 1);
    }

    /** Up to {@code count} parameters that macro {@code i} moves furthest under the scaling, the furthest first. */
    public List<Parameter> mostMoved(int i, int count) {
        return macros.get(i).bank.pca.mostLoaded(macros.get(i).k, count);
    }

    /**
     * The preset that {@code setting} makes of {@code origin}, under the same name. Values stop at their bounds. A
     * categorical parameter changes once another choice's one-hot column overtakes that of the present choice.
     */
    public Preset apply(Preset origin, MacroSetting setting) {
        Preset moved = origin;
        int i = 0;
        for (MacroBank bank : banks) {
            double[] move = new double[bank.pca.encoding().size()];
            boolean turned = false;
            for (int k = 0; k < bank.size(); k++) {
                double position = setting.get(i++);
                if (position != 0) {
                    bank.pca.component(k).addSteps(position, move);
                    turned = true;
                }
            }
            if (turned) {
                moved = bank.pca.encoding().moved(moved, move);
            }
        }
        return moved;
    }

    /** How far one standard deviation of macro {@code i} moves each parameter, in its own units. Choices get 0. */
    @API(status = INTERNAL)
    public double[] step(int i) {
        Pca pca = macros.get(i).bank.pca;
        double[] move = new double[pca.encoding().size()];
        pca.component(macros.get(i).k).addSteps(1, move);
        double[] step = new double[pca.schema().size()];
        for (int j = 0; j < move.length; j++) {
            step[pca.encoding().parameter(j)] += pca.encoding().inOwnUnits(j, move[j]);
        }
        return step;
    }

    /** The macros of one PCA. Its slots in an orientation stay the same however many of them are filled. */
    private record MacroBank(String name, Pca pca, int firstSlot, int slots) {
        int size() {
            return Math.min(slots, pca.components());
        }
    }

    private record Macro(MacroBank bank, int k) {}
}
