package gclab.engine.trace;

import com.carrotsearch.hppc.ObjectLongHashMap;
import com.carrotsearch.hppc.cursors.ObjectLongCursor;
import gclab.engine.model.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state of a run at one step, built from changes alone. It knows no collector. */
public final class Picture {
    /** The subject of the facts that say how integers are shown. */
    public static final String INTEGER_NAMES = "integer names";

    static final String MAIN_THREAD = "main";

    final ItemTable table;
    private final ObjectLongHashMap<String> pointers = new ObjectLongHashMap<>();

    final List<Cell> globals = new ArrayList<>();
    final Map<String, ThreadStack> threads = new LinkedHashMap<>();

    /** The one that changes to the stack mean. */
    ThreadStack thread = threads.computeIfAbsent(MAIN_THREAD, ThreadStack::new);

    final Ghosts ghosts;
    final ChunkLists free = new ChunkLists();
    final Map<String, HeapView.Space> spaces = new TreeMap<>();
    final Map<String, ArrayDeque<Cell>> lists = new TreeMap<>();

    /** Each holder's weak edges, by name. They are no fields, and keep nothing alive. */
    final Map<Item, Map<String, Cell>> weakEdges = new LinkedHashMap<>();

    final Banks banks = new Banks();
    final Calls calls = new Calls();

    /** The kinds of the collections that are open, the outermost first. */
    final List<String> collections = new ArrayList<>();

    /** By what they are about, which is empty for the run itself. */
    final Map<String, Map<String, String>> facts = new TreeMap<>();

    /** The step to which the next changes belong. */
    long changingStep;

    /** The present step's line of the listing, where that is not its cue's. */
    long listingLine = Op.ABSENT;

    @Nullable
    String phase;

    int line;
    long statement;

    private final long usualFields;
    private final Runnable beforeMoreFields;

    Picture() {
        this(0, Long.MAX_VALUE, () -> {});
    }

    Picture(int usualObjects, long usualFields, Runnable beforeMoreFields) {
        this.table = new ItemTable(usualObjects);
        this.ghosts = new Ghosts(table);
        this.usualFields = usualFields;
        this.beforeMoreFields = beforeMoreFields;
    }

    /** The state with each list cut to this many entries. */
    public HeapView heap(int limit) {
        return HeapView.of(this, limit, HeapView::entry);
    }

    public List<Bank> banks() {
        return banks.all();
    }

    /** The cells of a bank that have been written, by address. */
    public Map<Long, Bank.Written> cells(String bank) {
        Map<Long, Bank.Written> cells = new LinkedHashMap<>();
        banks.forEachCell(bank, cells::put);
        return cells;
    }

    /** What is said of the space or thread of that name, or of the run if it is null. */
    public Map<String, String> facts(@Nullable String about) {
        return new TreeMap<>(facts.getOrDefault(about == null ? "" : about, Map.of()));
    }

    Cell root(long index) {
        List<Cell> part = globals;
        long left = index;
        for (ThreadStack next : threads.values()) {
            if (left >= part.size()) {
                left -= part.size();
                part = next.slots();
            }
        }
        CorruptTrace.unless(left >= 0 && left < part.size(), "no such root");
        return part.get((int) left);
    }

    /** The objects, oldest first, in a new list. */
    List<Item> items() {
        return table.inOrder();
    }

    /** The named pointers, by name. */
    Map<String, Long> pointers() {
        Map<String, Long> byName = new TreeMap<>();
        for (ObjectLongCursor<String> pointer : pointers) {
            byName.put(pointer.key, pointer.value);
        }
        return byName;
    }

    Item item(long serial) {
        return table.itemIn(slot(serial));
    }

    private int slot(long serial) {
        return table.slotOf((int) serial);
    }

    void endStep() {
        listingLine = Op.ABSENT;
        if (table.endStep()) {
            table.closeGaps(slotsNamed());
        }
    }

    /** The objects that something other than a field names. */
    private BitSet slotsNamed() {
        BitSet named = new BitSet();
        Stream.of(
                        Stream.of(globals),
                        threads.values().stream().map(ThreadStack::slots),
                        lists.values().stream(),
                        weakEdges.values().stream().map(Map::values))
                .flatMap(kind -> kind.flatMap(Collection::stream))
                .map(Cell::target)
                .filter(target -> target != null && target.slot() >= 0)
                .forEach(target -> named.set(target.slot()));
        ghosts.forEach(ghost -> named.set(ghost.of().slot()));
        return named;
    }

    void apply(Op op, Operands in) {
        long[] n = in.numbers;
        List<Cell> stack = thread.slots();
        List<ThreadStack.Frame> frames = thread.frames();
        switch (op) {
            case ALLOCATE -> allocate(in);
            case WRITE -> write(slot(n[0]), in);
            case STATE -> table.setState(slot(n[0]), stateNamed(in.text(1)));
            case ATTRIBUTE -> table.setAttribute(slot(n[0]), in.text(1), n[2]);
            case COPY -> {
                int slot = slot(n[0]);
                ghosts.add(slot, table.addresses[slot], table.sizes[slot], n[1], in.text(3));
                table.addresses[slot] = n[1];
                table.sizes[slot] = n[2];
            }
            case GHOST -> ghosts.add(slot(n[0]), n[1], n[2], n[3], in.text(4));
            case MOVE -> table.addresses[slot(n[0])] = n[1];
            case CLEAR_GHOSTS -> ghosts.clear();
            case FREE -> free(slot(n[0]));
            case GLOBAL -> set(globals, in);
            case STACK_SET -> set(stack, in);
            case STACK_CUT ->
                stack.subList(in.index(0, stack.size()), stack.size()).clear();
            case FRAME_ENTER -> frames.add(new ThreadStack.Frame(in.text(0), in.index(1, Integer.MAX_VALUE)));
            case FRAME_LEAVE -> {
                CorruptTrace.unless(!frames.isEmpty(), "no frame is open");
                frames.remove(frames.size() - 1);
            }
            case CHUNK_ADD -> free.add(n[0], n[1], n[2], n[3], in.texts[4]);
            case CHUNK_RESIZE -> free.resize(n[0], n[1], n[2], n[3]);
            case CHUNK_REMOVE -> free.remove(n[0], n[1]);
            case CHUNKS_CLEAR -> free.clear(n[0]);
            case SPACE -> spaces.put(in.text(0), new HeapView.Space(in.text(0), n[1], n[2], in.text(3)));
            case SPACE_REMOVE -> {
                spaces.remove(in.text(0));
                facts.remove(in.text(0));
            }
            case POINTER -> point(in.text(0), n[1]);
            case LIST -> changeList(in);
            case PHASE -> phase = in.texts[0];
            case AT -> {
                line = (int) n[0];
                statement = n[1];
            }
            case END_OF_KEYFRAME -> changingStep++;
            case CUE, READ, AFRESH -> {}
            default -> annotate(op, in);
        }
    }

    private void annotate(Op op, Operands in) {
        long[] n = in.numbers;
        switch (op) {
            case BANK -> banks.declare(in);
            case BANK_REMOVE -> banks.remove(in.text(0));
            case CELL -> banks.cellsOf(in.text(0)).put(n[1], new Bank.Written(n[2], in.texts[3], changingStep));
            case CELL_ERASE -> banks.cellsOf(in.text(0)).remove(n[1]);
            case LABEL -> table.label(slot(n[0]), n[1], in.text(2), in.texts[3]);
            case FACT -> state(in.texts[0] == null ? "" : in.text(0), in.text(1), in.texts[2]);
            case THREAD -> thread = threads.computeIfAbsent(in.text(0), ThreadStack::new);
            case THREAD_END -> {
                CorruptTrace.unless(!thread.name().equals(in.text(0)), "the selected thread ends");
                threads.remove(in.text(0));
                facts.remove(in.text(0));
            }
            case COLLECTION -> openOrClose(in.text(0), n[1] != 0);
            case CALL_ENTER -> calls.enter(in.text(0), n[1]);
            case CALL_LEAVE -> calls.leave();
            case VARIABLE -> calls.variables(in).put(in.text(1), n[2]);
            case VARIABLE_DROP -> calls.variables(in).remove(in.text(1));
            case WEAK -> linkWeakly(item(n[0]), in.text(1), in.cell(1, 2));
            case LISTING_LINE -> listingLine = in.index(0, Integer.MAX_VALUE);
            case STEP_NUMBER -> changingStep = n[0];
            default -> throw new IllegalArgumentException(op + " is no annotation");
        }
    }

    private void linkWeakly(Item holder, String name, Cell edge) {
        CorruptTrace.unless(!holder.isFreed(), "a freed object gets a weak edge");
        weakEdges.computeIfAbsent(holder, item -> new TreeMap<>()).put(name, edge);
    }

    private void state(String about, String name, @Nullable String text) {
        Map<String, String> known = facts.computeIfAbsent(about, subject -> new TreeMap<>());
        known.compute(name, (key, old) -> text);
        if (known.isEmpty()) {
            facts.remove(about);
        }
    }

    private void openOrClose(String kind, boolean open) {
        if (open) {
            collections.add(kind);
        } else {
            int innermost = collections.lastIndexOf(kind);
            CorruptTrace.unless(innermost >= 0, "no such collection is open");
            collections.remove(innermost);
        }
    }

    private void allocate(Operands in) {
        int fieldCount = in.index(5, Limits.DEFAULT.fields() - table.liveFields());
        CorruptTrace.unless(table.size() <= 2 * Limits.DEFAULT.objects(), "too many objects");
        if (table.liveFields() + fieldCount > usualFields) {
            beforeMoreFields.run();
        }
        int slot = table.add((int) in.numbers[0], in.text(1), in.numbers[2], in.shape, fieldCount);
        table.addresses[slot] = in.numbers[3];
        table.sizes[slot] = in.numbers[4];
    }

    private void write(int slot, Operands in) {
        int at = table.firstFields[slot] + in.index(1, table.fieldCounts[slot] - 1);
        table.fields.write(at, in.numbers[2], in.targets[2], in.numbers[3] != 0);
        if (in.targets[2] == FieldPool.DANGLING) {
            table.fields.nameDangling(at, in.text(2));
        }
    }

    private static int stateNamed(String name) {
        int state = Item.STATES.indexOf(name);
        CorruptTrace.unless(state >= 0, "no such state");
        return state;
    }

    private void free(int slot) {
        table.free(slot);
        if (!weakEdges.isEmpty()) {
            weakEdges.remove(table.itemIn(slot));
        }
    }

    private static void set(List<Cell> roots, Operands in) {
        int index = in.index(0, roots.size());
        if (index == roots.size()) {
            roots.add(in.cell(1, 2));
        } else {
            roots.set(index, in.cell(1, 2));
        }
    }

    private void point(String name, long address) {
        if (address == Op.ABSENT) {
            pointers.remove(name);
        } else {
            pointers.put(name, address);
        }
    }

    private void changeList(Operands in) {
        ArrayDeque<Cell> list = lists.computeIfAbsent(in.text(0), name -> new ArrayDeque<>());
        switch (in.text(1)) {
            case "push" -> list.addLast(in.cell(0, 2));
            case "shift" -> list.pollFirst();
            case "pop" -> list.pollLast();
            case "clear" -> list.clear();
            default -> throw new CorruptTrace("no such action");
        }
    }
}
