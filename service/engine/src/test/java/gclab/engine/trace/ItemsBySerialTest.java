package gclab.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ItemsBySerialTest {
    @Test
    void itAgreesWithAMapAsItemsComeMoveAndGo() {
        Random random = new Random(7);
        ItemsBySerial table = new ItemsBySerial();
        TreeMap<Integer, Item> model = new TreeMap<>();
        for (int serial = 1; serial < 200_000; serial += 1 + random.nextInt(random.nextBoolean() ? 2 : 150)) {
            Item fresh = new Item(serial, "#", serial, List.of(), 0);
            fresh.address = serial;
            table.add(fresh);
            model.put(serial, fresh);

            Item known = model.ceilingEntry(random.nextInt(serial + 1)).getValue();
            assertThat(table.itemIn(table.slotOf(known.serial))).isSameAs(known);
            assertThat(table.addressIn(table.slotOf(known.serial))).isEqualTo(known.address);
            if (random.nextInt(10) == 0) {
                table.move(known, random.nextInt(1000));
            } else {
                table.remove(model.remove(known.serial));
                assertThatThrownBy(() -> table.slotOf(known.serial)).isInstanceOf(CorruptTrace.class);
            }
        }
        assertThat(table.inOrder()).hasSize(table.size()).containsExactlyElementsOf(model.values());
    }
}
