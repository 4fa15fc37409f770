package univac.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import univac.console.site.Site;
import univac.console.site.SiteException;

class SiteFuzzTest extends FuzzTarget {
    @Override
    List<byte[]> seeds() {
        return List.of("""
                version: 1 # a comment
                model: \u201C90/30\u201D
                slots: 2
                limits: &most {minutes: 5, pages: 9}
                devices:
                \t28: tape
                sysres: {serial: RES, type: 8414}
                packs:
                  - serial: 000123
                    type: !!str 8411
                    read-only: yes
                reels: [{serial: 'A', file: "a\\tb.tap"}]
                """.getBytes(UTF_8));
    }

    @Override
    void read(byte[] input) throws IOException {
        Files.write(folder.resolve("site.yaml"), input);
        try {
            Site.lasting(folder).close();
        } catch (SiteException refusal) {
            assertThat(refusal).hasMessageContaining("site.yaml, line ");
        }
    }

    @Override
    int mutations() {
        return 200;
    }
}
