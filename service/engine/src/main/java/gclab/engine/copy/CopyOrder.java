package gclab.engine.copy;

import gclab.engine.mark.TracingOptions;
import gclab.engine.mark.TracingOptions.RootOrder;
import gclab.engine.option.Option;
import gclab.engine.option.Options;
import java.util.List;

/** The orders in which a copying collector can lay out to-space. */
public enum CopyOrder {
    DEPTH_FIRST,
    BREADTH_FIRST,
    LIMITED_DEPTH_FIRST,
    APPROXIMATELY_DEPTH_FIRST,
    HIERARCHICAL,
    STACKLESS_DEPTH_FIRST,
    HOT_FIELDS,
    FIELD_PRIORITY,
    ALLOCATION_ORDER;

    private static final String GROUP = "Copying";

    public static final Option<CopyOrder> OPTION = Option.choice(
            "order",
            GROUP,
            "The order in which objects are copied, which decides who their neighbours are.",
            values(),
            "Fenichel and Yochelson: an object, then each field's target in turn, recursively.",
            "Cheney: level by level.",
            "Breadth-first, but each copy pulls its descendants along, to depthLimit levels.",
            "Moon: the newest page of to-space is scanned first.",
            "Wilson, Lam and Moher: each page is filled with the top of one subtree.",
            "Depth-first, with the way back kept in the old chunks instead of on a stack.",
            "Online reordering: the fields that the program has read most are followed first.",
            "Static reordering: the fields named in fieldPriority are followed first.",
            "Survivors keep the order in which they were allocated.");
    static final Option<Long> DEPTH_LIMIT =
            Option.integer("depthLimit", GROUP, "How many levels of descendants follow each copy.", 2L, 1, 1 << 20);
    static final Option<List<String>> PRIORITY = Option.list(
            "fieldPriority", GROUP, "The fields to follow first, by name or by position, the most wanted first.");

    public static final List<Option<?>> OPTIONS = List.of(
            OPTION,
            DEPTH_LIMIT.when(OPTION, LIMITED_DEPTH_FIRST),
            PRIORITY.when(OPTION, FIELD_PRIORITY),
            Semispaces.FORWARDING,
            TracingOptions.ROOT_ORDER,
            TracingOptions.FIELD_ORDER,
            TracingOptions.PRECISE_ROOTS);

    /** Fills in the root order that goes with the copying order. */
    public static Options plan(Options options) {
        CopyOrder order = options.get(OPTION);
        boolean oneByOne = order == DEPTH_FIRST || order == STACKLESS_DEPTH_FIRST || order == HIERARCHICAL;
        return options.withDefault(TracingOptions.ROOT_ORDER, oneByOne ? RootOrder.ONE_BY_ONE : RootOrder.ALL_FIRST);
    }

    public String listing() {
        return switch (this) {
            case DEPTH_FIRST -> DepthFirst.LISTING;
            case BREADTH_FIRST -> Traversal.LISTING;
            case LIMITED_DEPTH_FIRST -> Chasing.listing("its fields, to the depth limit");
            case APPROXIMATELY_DEPTH_FIRST -> NewestPageFirst.LISTING;
            case HIERARCHICAL -> Hierarchical.LISTING;
            case STACKLESS_DEPTH_FIRST -> Stackless.LISTING;
            case HOT_FIELDS -> Chasing.listing("its hot fields, hottest first");
            case FIELD_PRIORITY -> Chasing.listing("its fields that have priority");
            case ALLOCATION_ORDER -> ByAge.LISTING;
        };
    }

    public Traversal traversal(Forwarder forwarder) {
        return switch (this) {
            case DEPTH_FIRST -> new DepthFirst(forwarder);
            case BREADTH_FIRST -> new Traversal(forwarder);
            case LIMITED_DEPTH_FIRST -> new Chasing(forwarder, new FieldChoice.Limited(forwarder));
            case APPROXIMATELY_DEPTH_FIRST -> new NewestPageFirst(forwarder);
            case HIERARCHICAL -> new Hierarchical(forwarder);
            case STACKLESS_DEPTH_FIRST -> new Stackless(forwarder);
            case HOT_FIELDS -> new Chasing(forwarder, new FieldChoice.Hot(forwarder.world));
            case FIELD_PRIORITY -> new Chasing(forwarder, new FieldChoice.Preferred(forwarder.world));
            case ALLOCATION_ORDER -> new ByAge(forwarder);
        };
    }
}
