package dev.poyraz.platform;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class StoredJsonTest {
    @Test
    void aDocumentFromANewerVersionIsRefusedAndNotMisread() {
        assertThatThrownBy(() -> StoredJson.read("{\"format\": 2, \"content\": \"x\"}", String.class))
                .hasMessageContaining("newer Poyraz");
    }
}
