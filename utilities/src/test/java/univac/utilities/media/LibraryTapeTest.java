package univac.utilities.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import univac.os3.program.Library.ModuleType;

class LibraryTapeTest {
    @Property(seed = "1", tries = 200)
    void aLibraryTapeGivesItsModulesTextUnchangedOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] content = new byte[random.nextInt(9000)];
        random.nextBytes(content);
        LibraryTape.Module module = new LibraryTape.Module(new Member(ModuleType.LOAD, "PAY"), "0102", false, content);
        List<byte[]> blocks = new ArrayList<>();
        LibraryTape library = new LibraryTape(blocks::add);
        library.write(module);
        library.end();
        Iterator<byte[]> sound = blocks.iterator();
        assertThat(LibraryTape.read(() -> sound.hasNext() ? sound.next() : null))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.member()).isEqualTo(module.member());
                    assertThat(found.version()).isEqualTo(module.version());
                    assertThat(found.content()).isEqualTo(module.content());
                });
        Damage.spoil(blocks, random, Integer.MAX_VALUE);
        List<LibraryTape.Module> read = new ArrayList<>();
        Iterator<byte[]> spoilt = blocks.iterator();
        Throwable fault =
                catchThrowable(() -> read.addAll(LibraryTape.read(() -> spoilt.hasNext() ? spoilt.next() : null)));
        if (fault == null) {
            assertThat(read.get(0).content()).isEqualTo(module.content());
        } else {
            assertThat(fault).isInstanceOf(NumberedBlocks.Fault.class);
        }
    }
}
