package univac.cpu.translate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RehearsalTest {
    @Test
    void itGetsAsFarAsRunningTranslatedCode() {
        assertThat(Rehearsal.perform().translatedInstructions()).isGreaterThan(500);
    }
}
