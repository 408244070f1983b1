package gclab.engine.copy;

/** Wilson, Lam and Moher's hierarchical decomposition: each page holds the top of a subtree, breadth-first. */
final class Hierarchical extends PagedTraversal {
    static final String LISTING = """
            trace():
              for each unscanned copy o, oldest first: @scan
                for each field f that o has left:
                  f = forward(f) @field
                  if that made a copy: fill(the copy)
                o is scanned @scanned

            fill(top): @minor
              go breadth-first until top's page is full
            """;

    Hierarchical(Forwarder forwarder) {
        super(forwarder);
    }

    @Override
    void copied(int top) {
        int minor = copies.size() - 1;
        if (!pageHasRoom()) {
            return;
        }
        showMinorScan(minor);
        world.trace.step(MINOR, top);
        while (minor < copies.size() && pageHasRoom()) {
            if (forwarder.scanNextField(copies.get(minor)) == Forwarder.DONE) {
                showMinorScan(++minor);
            }
        }
        showMinorScan(copies.size());
    }
}
