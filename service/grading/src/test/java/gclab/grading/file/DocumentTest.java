package gclab.grading.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DocumentTest {
    @Test
    void anEmojiIsReadWhereverItStands() {
        for (int before = 0; before < 2_100; before++) {
            String prompt = "x".repeat(before) + Character.toString(0x1F5D1) + "y";
            assertThat(new Document("prompt: " + prompt).tree().path("prompt").asString())
                    .isEqualTo(prompt);
        }
    }
}
