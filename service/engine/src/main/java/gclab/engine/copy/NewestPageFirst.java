package gclab.engine.copy;

import com.carrotsearch.hppc.IntArrayList;
import gclab.engine.memory.State;
import gclab.engine.trace.Cue;

/** Moon's approximately depth-first order: a second scan always works on the newest page of to-space. */
final class NewestPageFirst extends PagedTraversal {
    static final String LISTING = """
            trace():
              while scan < free:
                if the newest page has an unscanned copy: @minor
                  o = the first such
                else:
                  o = the copy at scan, scanned or not @rescan
                f = the next field of o @scan
                f = forward(f) @field
                if o has no field left: it is scanned @scanned
            """;

    private static final Cue RESCAN =
            Cue.Kind.VISIT.at("rescan", "The main scan passes over {o} again, and finds nothing left to do");

    private int minor;

    NewestPageFirst(Forwarder forwarder) {
        super(forwarder);
    }

    @Override
    public void begin(IntArrayList holders) {
        super.begin(holders);
        minor = 0;
    }

    @Override
    void drain() {
        while (scan < copies.size()) {
            pageHasRoom();
            if (minor < pageStart) {
                minor = pageStart;
                showMinorScan(minor);
                world.trace.step(MINOR, copies.get(minor));
            }
            if (minor < copies.size() && minor > scan) {
                scanNewestPage();
            } else {
                scanOldest();
            }
        }
        showMinorScan(copies.size());
    }

    private void scanNewestPage() {
        if (forwarder.scanNextField(copies.get(minor)) == Forwarder.DONE) {
            showMinorScan(++minor);
        }
    }

    private void scanOldest() {
        int object = copies.get(scan);
        world.trace.pointer("scan", memory.address(object));
        if (memory.state(object) == State.SCANNED) {
            // This is the price of the method: the main scan cannot tell what the second has done.
            world.meter.visitedChunk();
            world.trace.step(RESCAN, object);
            scan++;
        } else if (forwarder.scanNextField(object) == Forwarder.DONE) {
            scan++;
        }
        minor = Math.max(minor, scan);
    }
}
