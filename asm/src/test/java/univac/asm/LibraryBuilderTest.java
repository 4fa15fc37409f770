package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.module.SourceMap;

class LibraryBuilderTest {
    @TempDir
    Path folder;

    private void build() throws IOException {
        LibraryBuilder.main(folder.toString(), folder.resolve("out").toString(), "9400=4", "90/30=3");
    }

    @Test
    void eachSourceIsAssembledForEachModel() throws IOException {
        Files.writeString(folder.resolve("BACK.mac"), " MACRO\n BACK\n BR 14\n MEND\n");
        Files.writeString(folder.resolve("old.asm"), "OLD CSECT\n END\n");
        build();
        Files.delete(folder.resolve("old.asm"));
        Files.writeString(folder.resolve("new.asm"), "C&SYSPARM.$X CSECT\n BACK\n END\n");

        build();

        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("C3$X.obj", "C4$X.obj", "index.txt");
        assertThat(folder.resolve("out/index.txt")).hasContent("C3$X\nC4$X\n");
        ObjectModule module = ObjectModuleFormat.read(Files.readAllBytes(folder.resolve("out/C4$X.obj")));
        assertThat(module.texts().get(0).bytes()).containsExactly(0x07, 0xFE);
        assertThat(module.sourceMap()).isEqualTo(SourceMap.NONE);
    }

    @Test
    void anyErrorIsThrownAndNothingIsWritten() throws IOException {
        Files.writeString(folder.resolve("a.asm"), "A CSECT\n MR 2,4\n END\n");
        Files.writeString(folder.resolve("b.asm"), "B CSECT\n SVC &SYSPARM\n END\n");

        assertThatThrownBy(this::build)
                .hasMessageContaining("CARD 2 COLUMN 2 OF a.asm: The 9400 has no MR instruction.")
                .hasMessageContaining("b.asm makes a second module named B.");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
