package univac.os3.keyed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NodeCacheTest {
    /** The disc operations in a job's log depend on which node goes. */
    @Test
    void givesUpNodesInTheOrderOfTheirLastUse() {
        Random random = new Random(1);
        Map<Integer, Node> model = new LinkedHashMap<>(16, 0.75f, true);
        NodeCache cache = new NodeCache();
        for (int step = 0; step < 5000; step++) {
            int page = random.nextInt(60);
            switch (random.nextInt(5)) {
                case 0 -> assertThat(cache.remove(page)).isEqualTo(model.remove(page) != null);
                case 1, 2 -> assertThat(cache.get(page)).isSameAs(model.get(page));
                default -> {
                    Node node = new Node(page, true);
                    assertThat(cache.put(node)).isEqualTo(model.put(page, node) == null);
                }
            }
            if (cache.size() > 20) {
                Node oldest = model.values().iterator().next();
                assertThat(cache.leastUsed()).isSameAs(oldest);
                cache.remove(oldest.page);
                model.remove(oldest.page);
            }
        }
    }
}
