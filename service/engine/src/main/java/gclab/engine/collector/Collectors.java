package gclab.engine.collector;

import gclab.engine.fault.Fault;
import gclab.engine.fault.Suggestions;
import gclab.engine.option.OptionReader;
import gclab.engine.option.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The register of collectors. */
public final class Collectors {
    static final List<CollectorType> ALL = List.of(
            MarkSweep.TYPE,
            Baker.TYPE,
            new MarkCompact.Type(),
            new Cheney.Type(),
            new Copying.Type(),
            new ReferenceCounting.Type(),
            new Generational.Type(),
            new Incremental.Type(),
            new Manual.Type(),
            new CPython.Type(),
            new Go.Type(),
            new Serial.Type(),
            new G1.Type(),
            new Zgc.Type(),
            new Immix.Type(),
            new Train.Type());

    private Collectors() {}

    /** The built-in collectors. A request may also name {@code custom}, and bring its source. */
    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (CollectorType type : ALL) {
            names.add(type.name);
        }
        return names;
    }

    /** Adds a fault for each thing wrong. Gives null only if there is no such collector. */
    public static @Nullable Setup setUp(String name, Map<String, ?> options, List<Fault> faults) {
        CollectorType type = meantBy(name);
        if (type != null) {
            return new Setup(type, new OptionReader(type.name, type.options(), Collectors::with, faults).read(options));
        }
        faults.add(Fault.at(
                "/collector",
                "There is no collector " + name + "." + Suggestions.didYouMean(name, names()) + " The collectors are "
                        + String.join(", ", names()) + "."));
        return null;
    }

    private static @Nullable CollectorType meantBy(String name) {
        // Nearly every request gives the exact name, and matching loosely costs more than a short run.
        for (CollectorType type : ALL) {
            if (type.name.equals(name)) {
                return type;
            }
        }
        return Stream.concat(ALL.stream(), Stream.of(Custom.TYPE, CustomMalloc.TYPE))
                .filter(type -> CollectorNames.means(name, type.name))
                .findFirst()
                .orElse(null);
    }

    /** Whether there is such a collector, and it has the trait under its default options. */
    public static boolean has(String name, Trait trait) {
        return having(trait).contains(name);
    }

    /** The collectors that have a trait under their default options. */
    public static List<String> having(Trait trait) {
        return ALL.stream()
                .filter(type -> type.has(trait, Options.defaults(type.options())))
                .map(type -> type.name)
                .toList();
    }

    /** The collectors that have an option. */
    public static List<String> with(String option) {
        return ALL.stream()
                .filter(type -> OptionReader.named(type.options(), option) != null)
                .map(type -> type.name)
                .toList();
    }
}
