package univac.os3.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class LoadModuleFormatTest {
    private static byte[] stored(String name, int partOffset) {
        LoadModule.Part part = new LoadModule.Part("P", partOffset, 8, SourceMap.NONE);
        return LoadModuleFormat.write(new LoadModule(name, 16, 0, List.of(), List.of(), List.of(), List.of(part)));
    }

    @Test
    void aPartMustLieWithinItsModule() {
        assertThat(LoadModuleFormat.read(stored("M", 8)).origin()).isEqualTo(8);
        assertThatThrownBy(() -> LoadModuleFormat.read(stored("M", 9))).hasMessageStartingWith("IT IS DAMAGED AT BYTE");
    }

    @Test
    void aNameHasOnlyCharactersOfEbcdic() {
        assertThat(LoadModuleFormat.read(stored("A€¢", 0)).name()).isEqualTo("A?¢");
    }
}
