package gclab.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ItemsBySerialTest {
    @Test
    void itAgreesWithAMapWhilePagesEmptyAndAreUsedAgain() {
        Random random = new Random(7);
        ItemsBySerial table = new ItemsBySerial();
        Map<Integer, Item> model = new HashMap<>();
        for (int round = 0; round < 5000; round++) {
            int serial = (random.nextInt(60) - 30) * 7;
            Item known = model.get(serial);
            if (known == null) {
                assertThatThrownBy(() -> table.slotOf(serial)).isInstanceOf(CorruptTrace.class);
                Item item = new Item(serial, "#", round, List.of(), 0);
                item.address = round;
                table.add(item);
                model.put(serial, item);
                continue;
            }
            assertThat(table.itemIn(table.slotOf(serial))).isSameAs(known);
            assertThat(table.addressIn(table.slotOf(serial))).isEqualTo(known.address);
            if (random.nextBoolean()) {
                table.move(known, round);
            } else {
                table.remove(model.remove(serial));
            }
            assertThat(table.size()).isEqualTo(model.size());
        }
    }
}
