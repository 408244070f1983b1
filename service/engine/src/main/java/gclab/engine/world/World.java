package gclab.engine.world;

import gclab.engine.measure.Meter;
import gclab.engine.memory.Memory;
import gclab.engine.memory.Roots;
import gclab.engine.memory.Tracer;
import gclab.engine.model.Layout;
import gclab.engine.option.Options;
import java.util.function.Consumer;

/** What the parts of one run share. */
public final class World {
    public final Layout layout;
    public final Options options;
    public final Memory memory;
    public final Roots roots;
    public final Tracer trace;
    public final Meter meter;
    public final Journal journal;
    public final Identities identities;
    public final Search search;
    public final References references;
    public final Finalizers finalizers;

    /** Whether the script says {@code gc start} or {@code gc step}. */
    public final boolean scriptPacesMarking;

    /** Adds a line to the program's output, for a collector that prints. */
    public Consumer<String> output = line -> {};

    public World(Layout layout, Options options, Memory memory, boolean scriptPacesMarking) {
        this.layout = layout;
        this.options = options;
        this.memory = memory;
        this.roots = memory.roots;
        this.trace = memory.trace;
        this.meter = new Meter(options);
        this.journal = new Journal(memory, meter);
        this.identities = new Identities(memory);
        this.search = new Search(meter);
        this.finalizers = new Finalizers(memory, meter);
        this.references = new References(memory, meter, finalizers);
        this.scriptPacesMarking = scriptPacesMarking;
    }

    /** Whether finalizers wait to run, or ephemerons to be emptied. */
    public boolean hasWorkForSafePoint() {
        return finalizers.areWaiting() || references.haveFieldsToEmpty();
    }

    /** Ends an object. Giving its chunk back is the caller's part. */
    public void reclaim(int object) {
        meter.died(Math.min(memory.serials() - memory.serial(object), meter.allocations));
        references.reclaimed(object);
        finalizers.reclaimed(object);
        journal.freed(object);
        identities.reclaimed(object);
        memory.destroy(object);
    }
}
