package gclab.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gclab.engine.model.Slot;
import gclab.engine.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ItemTableTest {
    private final Picture picture = new Picture();

    private void play(Encoder changes) {
        new Steps(new Content(changes.bytes(), changes.length()), picture).playToEnd();
    }

    private static void allocate(int serial, int fields, Encoder out) {
        out.op(Op.ALLOCATE).object(serial).text("#").number(serial);
        out.number(serial).number(1).number(fields).names(List.of());
    }

    /** Enough are freed that the gaps are closed and the fields reclaimed several times. */
    @Test
    void itAgreesWithAMapAsObjectsComeAndGo() {
        Random random = new Random(7);
        TreeMap<Integer, Object[]> model = new TreeMap<>();
        List<Integer> live = new ArrayList<>();
        int serial = 0;
        for (int round = 0; round < 22; round++) {
            Encoder out = new Encoder();
            for (int i = 0; i < 10_000; i++) {
                serial += 1 + random.nextInt(random.nextBoolean() ? 2 : 150);
                model.put(serial, new Object[1 + random.nextInt(random.nextInt(500) == 0 ? 3000 : 3)]);
                live.add(serial);
                allocate(serial, model.get(serial).length, out);
                if (serial % 3 == 0) {
                    out.op(Op.ATTRIBUTE).object(serial).text("age").number(serial);
                }
                int holder = live.get(random.nextInt(live.size()));
                int field = random.nextInt(model.get(holder).length);
                model.get(holder)[field] = write(out.op(Op.WRITE).object(holder).number(field), random, live);
                out.flag(false);
                if (live.size() > 2000) {
                    int freed = live.remove(random.nextInt(live.size()));
                    out.op(Op.FREE).object(freed);
                    model.remove(freed);
                }
            }
            play(out);
            List<HeapView.Entry> objects = picture.heap(Integer.MAX_VALUE).objects();
            assertThat(objects.stream().map(each -> (int) each.address()).toList())
                    .isEqualTo(List.copyOf(model.keySet()));
            for (HeapView.Entry object : objects) {
                long address = object.address();
                assertThat(object.id()).isEqualTo("#" + address);
                assertThat(object.attributes()).isEqualTo(address % 3 == 0 ? Map.of("age", address) : Map.of());
                assertThat(object.fields().stream().map(Slot::value).toList())
                        .isEqualTo(Arrays.asList(model.get((int) address)));
            }
        }
        assertThat(picture.table.closings()).isGreaterThan(1);
        assertThat(picture.table.slotsUsed()).isLessThan(120_000);
        assertThat(picture.table.fields.size()).isLessThan(400_000);
    }

    private static Object write(Encoder out, Random random, List<Integer> live) {
        int number = live.get(random.nextInt(live.size()));
        switch (random.nextInt(3)) {
            case 0 -> {
                out.data(Value.ofInteger(number));
                return (long) number;
            }
            case 1 -> {
                out.dangling("gone" + number, number);
                return "gone" + number;
            }
            default -> {
                out.reference(number);
                return "#" + number;
            }
        }
    }

    @Test
    void aFreedObjectKeepsItsIdForAsLongAsAnythingNamesIt() {
        Encoder out = new Encoder();
        for (int serial = 1; serial < 200_000; serial++) {
            allocate(serial, 0, out);
        }
        out.op(Op.GLOBAL).number(0).text("g").reference(101);
        out.op(Op.STACK_SET).number(0).text("s").reference(102);
        out.op(Op.LIST).text("Work").text("push").reference(103);
        out.op(Op.WEAK).object(199_999).text("key").reference(104);
        out.op(Op.COPY).object(105).number(0).number(1).text("header");
        for (int serial = 1; serial < 199_999; serial++) {
            out.op(Op.FREE).object(serial);
        }
        play(out);

        assertThat(picture.table.slotsUsed()).isEqualTo(6);
        HeapView heap = picture.heap(10);
        assertThat(heap.roots()).extracting(Slot::value).containsExactly("#101", "#102");
        assertThat(heap.lists()).isEqualTo(Map.of("Work", List.of("#103")));
        assertThat(picture.weakEdges.get(picture.item(199_999)).get("key").plain())
                .isEqualTo("#104");
        assertThat(heap.ghosts()).extracting(HeapView.Ghost::id).containsExactly("#105");
        for (int freed : new int[] {100, 101}) {
            assertThatThrownBy(() -> picture.item(freed)).isInstanceOf(CorruptTrace.class);
        }
    }
}
